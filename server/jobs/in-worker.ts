import { Worker } from 'node:worker_threads';
import type { Store } from '@/db/store';
import type { ImportProgress } from '@/domain/imports';
import { Refusal } from '@/domain/problem';
import { JOB_WORKER } from '../paths';
import type { JobMessage, Jobs } from './worker';

type InputOf<Job extends keyof Jobs> =
  Parameters<Jobs[Job]> extends [Store, ...infer Rest] ? Rest : never;
type ResultOf<Job extends keyof Jobs> = Awaited<ReturnType<Jobs[Job]>>;

/** Runs a job on another thread with its own connection, so that a large file never stalls the board. */
export function inWorker<Job extends keyof Jobs>(
  store: Store,
  job: Job,
  input: InputOf<Job>,
  onProgress?: (progress: ImportProgress) => void,
): Promise<ResultOf<Job>> {
  return new Promise((resolve, reject) => {
    const worker = new Worker(JOB_WORKER, { workerData: { database: store.file, job, input } });
    worker.on('message', (message: JobMessage) => {
      if ('progress' in message) onProgress?.(message.progress);
      else if ('result' in message) resolve(message.result as ResultOf<Job>);
      else
        reject(new Refusal(message.problem.code, message.problem.detail, message.problem.errors));
    });
    worker.on('error', reject);
    worker.on('exit', (code) => reject(new Error(`The ${job} stopped with code ${code}.`)));
  });
}
