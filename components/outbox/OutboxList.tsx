import { type ReactNode, useState } from 'react';
import { useOwnOutbox } from '@/client/outbox';
import type { Draft, Letter } from '@/domain/outbox';
import { titleOf } from '../forms/drafts';
import { openDialog } from '../ui/Dialog';
import { LetterDialog } from './LetterDialog';
import { LetterState } from './LetterState';
import styles from './outbox.module.css';

const RECEIVED_SHOWN = 8;

/** A picture is shown with its form, and an order not at all, unless it needs a person. */
export const isListed = ({ partOf, direct, state }: Letter) =>
  (!partOf && !(direct && state === 'received')) || state === 'refused';

interface Props {
  onOpenDraft: (draft: Draft) => void;
  /** More that can be done with a form. */
  actionsFor?: (letter: Letter) => ReactNode;
}

/** Drafts, and every form with what became of it. Only old received ones are folded away. */
export function OutboxList({ onOpenDraft, actionsFor }: Props) {
  const { letters, drafts } = useOwnOutbox();
  const [all, setAll] = useState(false);
  const listed = letters.filter(isListed);
  const unsent = new Set(
    letters.filter(({ state }) => state !== 'received').flatMap(({ id, partOf }) => [id, partOf]),
  );
  const shown = listed.filter(({ id }, index) => all || index < RECEIVED_SHOWN || unsent.has(id));
  if (listed.length + drafts.length === 0)
    return (
      <p className="muted">
        None yet. Each form that you send is listed here, with whether it has arrived.
      </p>
    );

  return (
    <>
      <ul className={styles.list} aria-label="Your forms">
        {drafts.map((draft) => (
          <li key={draft.id}>
            <button onClick={() => onOpenDraft(draft)}>
              {titleOf(draft)} <b className={`muted ${styles.state}`}>Draft, not sent</b>
            </button>
          </li>
        ))}
        {shown.map((letter) => (
          <li key={letter.id}>
            <button
              onClick={() =>
                openDialog(
                  <LetterDialog
                    id={letter.id}
                    onOpenDraft={onOpenDraft}
                    actions={actionsFor?.(letter)}
                  />,
                )
              }
            >
              <span>
                {letter.title}
                {letter.problem && (
                  <span className="fine">
                    <br />
                    {letter.problem.detail}
                  </span>
                )}
              </span>{' '}
              <LetterState letter={letter} />
            </button>
          </li>
        ))}
      </ul>
      {shown.length < listed.length && (
        <button className="link" onClick={() => setAll(true)}>
          Show {listed.length - shown.length} older
        </button>
      )}
    </>
  );
}
