import { useIncident } from '@/client/board';
import { picturesOf, useOutbox } from '@/client/outbox';
import type { Letter } from '@/domain/outbox';
import { plural } from '@/domain/text';
import { formatClock } from '@/domain/time';
import styles from './outbox.module.css';

export function LetterState({ letter }: { letter: Letter }) {
  const incident = useIncident();
  const pictures = picturesOf(
    letter,
    useOutbox((state) => state.letters),
  );
  const waiting = pictures.filter(({ state }) => state === 'waiting').length;
  const { state, receivedAt = 0 } = letter;
  return (
    <span className={styles.state}>
      {state === 'received' ? (
        <b className="good">✓ Received {formatClock(receivedAt, incident)}</b>
      ) : (
        <b className="warn">{state === 'waiting' ? 'Waiting' : '⚠ Refused'}</b>
      )}
      {waiting > 0 && (
        <span className="warn">
          <br />
          {plural(waiting, 'picture')} waiting
        </span>
      )}
    </span>
  );
}
