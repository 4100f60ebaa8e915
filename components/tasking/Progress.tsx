import type { Stint } from '@/domain/worksite/row';
import { Age } from '../ui/Time';

/** Whether a team has seen its order, and whether it has arrived. */
export function Progress({
  stint: { since, seenAt, arrivedAt, relieves },
  tasked = true,
}: {
  stint: Omit<Stint, 'team'>;
  tasked?: boolean;
}) {
  if (arrivedAt !== undefined)
    return (
      <>
        On site for <Age since={arrivedAt} />
        {!tasked && ', not tasked'}
      </>
    );
  return (
    <>
      Tasked <Age since={since} /> ago ·{' '}
      {seenAt === undefined ? <b className="warn">not seen yet</b> : 'seen, not arrived'}
      {relieves && ` · takes over from ${relieves}`}
    </>
  );
}
