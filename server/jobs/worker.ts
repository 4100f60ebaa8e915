import { dirname } from 'node:path';
import { parentPort, workerData } from 'node:worker_threads';
import type { ImportProgress } from '@/domain/imports';
import { type Problem, Refusal } from '@/domain/problem';
import type { Store } from '@/db/store';
import { writeBackup } from '../backup/file';
import { erasePersonal } from '../closing';
import type { Sender } from '../commands/execute';
import { exportFile } from '../exports/export-file';
import type { InputFile } from '../formats/reading';
import { importFiles, type ImportOptions } from '../imports/import-files';
import { openDataFolder } from '../folder/open';
import { toProblem } from '../problems';

export type JobMessage = { progress: ImportProgress } | { result: unknown } | { problem: Problem };

const post = (message: JobMessage) => parentPort?.postMessage(message);

const JOBS = {
  import: (
    store: Store,
    slug: string,
    sender: Sender,
    files: InputFile[],
    options: ImportOptions,
  ) =>
    importFiles(store, slug, sender, files, {
      ...options,
      onProgress: (progress) => post({ progress }),
    }),
  export: exportFile,
  erase: erasePersonal,
  backup(store: Store, out: string) {
    try {
      return writeBackup(store.copyTo, out);
    } catch (error) {
      // The cause is for a coordinator to mend, so it is told as it is.
      throw new Refusal('unavailable', (error as Error).message.replace(/\.?$/, '.'));
    }
  },
};
export type Jobs = typeof JOBS;

const { database, job, input } = workerData as {
  database: string;
  job: keyof Jobs;
  input: unknown[];
};
const store = openDataFolder(dirname(database));
try {
  post({
    result: await (JOBS[job] as (store: Store, ...input: unknown[]) => unknown)(store, ...input),
  });
} catch (error) {
  post({ problem: toProblem(error, console.error) });
} finally {
  store.close();
}
