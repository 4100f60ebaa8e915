import { Worker } from 'node:worker_threads';
import type { Store } from '@/db/store';
import type { ImportProgress } from '@/domain/imports';
import { Refusal } from '@/domain/problem';
import { JOB_WORKER } from '../paths';
import type { JobMessage, Jobs } from './worker';

type InputOf<Job extends keyof Jobs> =
  Parameters<Jobs[Job]> extends [Store, ...infer Rest] ? Rest : never;
type ResultOf<Job extends keyof Jobs> = Awaited<ReturnType<Jobs[Job]>>;

/** A workbook of the most rows needs about two thirds of this. Past it the job ends, and the server does not. */
const MOST_HEAP_MB = 3000;

/** Files take turns, so that several at once cannot use up the memory. */
let lastFile: Promise<unknown> = Promise.resolve();

/** Runs a job on another thread with its own connection, so that a large file never stalls the board. */
export function inWorker<Job extends keyof Jobs>(
  store: Store,
  job: Job,
  input: InputOf<Job>,
  onProgress?: (progress: ImportProgress) => void,
): Promise<ResultOf<Job>> {
  const run = () =>
    new Promise<ResultOf<Job>>((resolve, reject) => {
      const worker = new Worker(JOB_WORKER, {
        workerData: { database: store.file, job, input },
        resourceLimits: { maxOldGenerationSizeMb: MOST_HEAP_MB },
      });
      worker.on('message', (message: JobMessage) => {
        if ('progress' in message) onProgress?.(message.progress);
        else if ('result' in message) resolve(message.result as ResultOf<Job>);
        else
          reject(new Refusal(message.problem.code, message.problem.detail, message.problem.errors));
      });
      worker.on('error', (error: NodeJS.ErrnoException) =>
        reject(
          error.code === 'ERR_WORKER_OUT_OF_MEMORY'
            ? new Refusal(
                'too-large',
                'That needs more memory than the server allows. Nothing was stored. Split the file.',
              )
            : error,
        ),
      );
      worker.on('exit', (code) => reject(new Error(`The ${job} stopped with code ${code}.`)));
    });
  return job === 'backup'
    ? run()
    : ((lastFile = lastFile.then(run, run)) as Promise<ResultOf<Job>>);
}
