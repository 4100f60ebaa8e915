import type { Fact } from '@/domain/records/record';
import { hazardsOf } from '@/domain/worksite/briefing';
import { Time } from '../ui/Time';

export function Hazards({ facts }: { facts: readonly Fact[] }) {
  return hazardsOf(facts).map(({ text, team, at }) => (
    <p key={text} className="notice" role="note" aria-label="Hazard">
      <b>
        ⚠ <bdi>{text}</bdi>
      </b>{' '}
      <span className="fine">
        {team && `${team}, `}
        <Time at={at} />
      </span>
    </p>
  ));
}
