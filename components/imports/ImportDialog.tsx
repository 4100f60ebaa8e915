import { useEffect, useState } from 'react';
import { useIncident } from '@/client/board';
import { messageOf } from '@/client/http';
import { uploadImport } from '@/client/upload';
import type { ImportProgress, ImportResult } from '@/domain/imports';
import { Dialog, DialogActions, openDialog } from '../ui/Dialog';
import { Failure } from '../ui/Failure';
import { ImportReport } from './ImportReport';
import styles from './imports.module.css';

const STEPS = {
  reading: 'Reading the file',
  filing: 'Filing the records',
  deriving: 'Working out the board',
};

const ENCODINGS = {
  'windows-1252': 'Western European',
  'windows-1254': 'Turkish',
  'windows-1250': 'Central European',
  'windows-1251': 'Cyrillic',
  'windows-1253': 'Greek',
  'windows-1256': 'Arabic',
  shift_jis: 'Japanese',
  gbk: 'Chinese',
};

interface Attempt {
  dryRun: boolean;
  encoding?: string;
}

/** Previews one file, then imports it, then goes on to the next. */
export function ImportDialog({ files: [file, ...rest] }: { files: File[] }) {
  const incident = useIncident();
  const [attempt, setAttempt] = useState<Attempt>({ dryRun: true });
  const [state, setState] = useState<{
    attempt: Attempt;
    progress?: ImportProgress;
    result?: ImportResult;
    failure?: string;
  }>();

  useEffect(() => {
    if (!file) return;
    let wanted = true;
    const update = (news: object) => wanted && setState({ attempt, ...news });
    uploadImport(file, { ...attempt, onProgress: (progress) => update({ progress }) }).then(
      (result) => update({ result }),
      (error: unknown) => update({ failure: messageOf(error) }),
    );
    return () => {
      wanted = false;
    };
  }, [file, attempt]);

  const { progress, result, failure } = state?.attempt === attempt ? state : {};
  const ready = result?.dryRun && result.added + result.corrected > 0;
  const guessed =
    attempt.encoding ?? result?.warnings.some(({ message }) => message.includes('not Unicode'));
  return (
    <Dialog wide title={`${result && !result.dryRun ? 'Imported' : 'Import'} ${file?.name}`}>
      {!result && !failure && (
        <label className="stack">
          {progress ? STEPS[progress.step] : 'Sending the file'}…
          <progress
            className={styles.progress}
            max={progress?.total}
            value={progress?.step === 'filing' ? progress.done : undefined}
          />
        </label>
      )}
      <Failure message={failure} />
      {result?.dryRun && (
        <p>
          {ready ? (
            <>
              This is a preview. Nothing changes in <b>{incident.name}</b> until you import.
            </>
          ) : (
            'This file has nothing that the board lacks.'
          )}
        </p>
      )}
      {ready && incident.exercise && (
        <p className="notice">
          This incident is an exercise. For real data, first create an incident of its own, under
          Set-up.
        </p>
      )}
      {result && <ImportReport result={result} />}
      {result?.dryRun && guessed && (
        <label className="row">
          The file’s letters are
          <select
            value={attempt.encoding ?? ''}
            onChange={({ target }) =>
              setAttempt({ dryRun: true, encoding: target.value || undefined })
            }
          >
            <option value="">as guessed</option>
            {Object.entries(ENCODINGS).map(([encoding, name]) => (
              <option key={encoding} value={encoding}>
                {name}
              </option>
            ))}
          </select>
        </label>
      )}
      <DialogActions cancel={ready || (attempt.dryRun && !result && !failure) ? 'Cancel' : 'Done'}>
        {rest.length > 0 && (result ?? failure) && (
          <button onClick={() => openDialog(<ImportDialog files={rest} />)}>
            {ready ? 'Skip to' : 'Next:'} {rest[0]?.name}
          </button>
        )}
        {ready && (
          <button className="primary" onClick={() => setAttempt({ ...attempt, dryRun: false })}>
            Import
          </button>
        )}
      </DialogActions>
    </Dialog>
  );
}
