import { dirname } from 'node:path';
import { parentPort } from 'node:worker_threads';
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

/** A thread that has grown past this many bytes is not worth keeping for the next job. */
const LEAN = 300e6;

export type JobEnding = ({ result: unknown } | { problem: Problem }) & { isLean: boolean };
export type JobMessage = { progress: ImportProgress } | JobEnding;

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

export interface JobRequest {
  database: string;
  job: keyof Jobs;
  input: unknown[];
}

async function perform({ database, job, input }: JobRequest): Promise<unknown> {
  const store = openDataFolder(dirname(database));
  try {
    return await (JOBS[job] as (store: Store, ...input: unknown[]) => unknown)(store, ...input);
  } finally {
    store.close();
  }
}

async function answer(request: JobRequest): Promise<void> {
  const outcome = await perform(request).then(
    (result) => ({ result }),
    (error: unknown) => ({ problem: toProblem(error, console.error) }),
  );
  const { heapTotal, arrayBuffers } = process.memoryUsage();
  post({ ...outcome, isLean: heapTotal + arrayBuffers < LEAN });
}

parentPort?.on('message', (request: JobRequest) => void answer(request));
