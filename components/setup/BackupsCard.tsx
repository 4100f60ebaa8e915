import { useState } from 'react';
import { incidentPath } from '@/client/board';
import { useFetched, useGrant, useNow } from '@/client/hooks';
import { request } from '@/client/session';
import { backupFields, type BackupStatus } from '@/domain/backups';
import { MINUTE } from '@/domain/time';
import { FieldsDialog } from '../forms/FieldsDialog';
import { openDialog } from '../ui/Dialog';
import { Failure } from '../ui/Failure';
import { Age } from '../ui/Time';
import { toastFailure } from '../ui/Toasts';

/** A coordinator's view of the backups, asked for twice a minute. */
export function useBackups(version = 0): BackupStatus | undefined {
  const turn = Math.floor(useNow() / (MINUTE / 2));
  return useFetched<BackupStatus>(
    useGrant().role === 'coordinator' ? '/backups' : null,
    `${turn} ${version}`,
  ).data;
}

export function LastBackup({ status: { lastAt, upToDate } }: { status: BackupStatus }) {
  if (lastAt === null) return <>The backup folder has none yet.</>;
  return (
    <>
      The last backup was <Age since={lastAt} /> ago{upToDate && ', and nothing has changed since'}.
    </>
  );
}

export function BackupsCard() {
  const [changes, setChanges] = useState(0);
  const [busy, setBusy] = useState(false);
  const status = useBackups(changes);
  const { owner } = useGrant();
  if (!status) return null;
  const reload = () => setChanges((count) => count + 1);

  function backUp() {
    setBusy(true);
    void request(incidentPath('/backups'), { method: 'POST', patience: null })
      .then(reload, toastFailure)
      .finally(() => setBusy(false));
  }
  const edit = () =>
    openDialog(
      <FieldsDialog
        title="Backups"
        action="Save and back up"
        fields={backupFields}
        initial={status}
        required={['folder', 'everyMinutes', 'keep']}
        onSubmit={(body) =>
          request('/backups', { method: 'PUT', body, patience: null }).then(reload)
        }
      />,
    );

  return (
    <section className="card stack" aria-label="Backups">
      <div className="flow">
        <h2 className="grow">Backups</h2>
        <button disabled={busy} onClick={backUp}>
          {busy ? 'Backing up…' : 'Back up now'}
        </button>
        {owner && <button onClick={edit}>Choose the folder</button>}
      </div>
      <p>
        <b>
          <LastBackup status={status} />
        </b>{' '}
        <span className="muted wrap">
          Every {status.everyMinutes} minutes to <code>{status.folder}</code>, keeping {status.keep}
          .
        </span>
      </p>
      <p className="fine">
        To take over on another laptop, run <code>npx sectorboard restore FILE</code> there with the
        newest backup, then start it.
      </p>
      <Failure message={status.failure} />
      {status.sameDisk && (
        <p className="notice">
          That is the laptop’s own disk, so the backups go wherever it does.{' '}
          {owner ? 'Choose' : 'Ask the owner to choose'} a folder on a USB stick.
        </p>
      )}
    </section>
  );
}
