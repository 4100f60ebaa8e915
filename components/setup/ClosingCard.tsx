import { incidentPath, useIncident } from '@/client/board';
import { request } from '@/client/session';
import { Confirm } from '../ui/Confirm';
import { openDialog } from '../ui/Dialog';
import { Time } from '../ui/Time';
import { toastFailure } from '../ui/Toasts';

const order = (word: string) =>
  request(incidentPath(`/${word}`), { method: 'POST', patience: null });

export function ClosingCard() {
  const { name, closedAt, erasedAt } = useIncident();
  const close = () =>
    openDialog(
      <Confirm title={`Close ${name}?`} action="Close incident" onConfirm={() => order('close')}>
        No team can report until it is reopened. Forms that are still on phones stay there, and send
        once it is.
      </Confirm>,
    );
  const erase = () =>
    openDialog(
      <Confirm
        title="Erase personal data?"
        action="Erase for good"
        onConfirm={() => order('erase')}
      >
        Victims’ and patients’ names and details go from this server, and from each device when it
        next connects. Every count stays. This cannot be undone. Backups, archives and exports that
        were made before now still hold them: delete those yourself.
      </Confirm>,
    );
  return (
    <section className="card flow" aria-label="Ending the operation">
      <h2>Ending the operation</h2>
      <p className="grow muted">
        {closedAt ? (
          <>
            Closed <Time at={closedAt} />.{' '}
          </>
        ) : (
          'Closing makes it read-only. Its personal data can then be erased. '
        )}
        {erasedAt && (
          <>
            Personal data was erased <Time at={erasedAt} />.
          </>
        )}
      </p>
      {closedAt ? (
        <>
          <button onClick={() => void order('reopen').catch(toastFailure)}>Reopen</button>
          <button onClick={erase}>Erase personal data</button>
        </>
      ) : (
        <button onClick={close}>Close the incident</button>
      )}
    </section>
  );
}
