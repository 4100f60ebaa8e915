import { Worker } from 'node:worker_threads';
import type { ImportProgress, ImportResult } from '@/domain/imports';
import { type Problem, Refusal } from '@/domain/problem';
import type { Sender } from '../commands/execute';
import type { InputFile } from '../formats/reading';
import { IMPORT_WORKER } from '../paths';
import type { ImportOptions } from './import-files';

export interface ImportJob {
  database: string;
  slug: string;
  sender: Sender;
  files: InputFile[];
  options: Omit<ImportOptions, 'onProgress'>;
}

export type ImportMessage =
  { progress: ImportProgress } | { result: ImportResult } | { problem: Problem };

/** Imports on another thread with its own connection, so that a large file never stalls the board. */
export function importInWorker(
  job: ImportJob,
  onProgress?: ImportOptions['onProgress'],
): Promise<ImportResult> {
  return new Promise((resolve, reject) => {
    const worker = new Worker(IMPORT_WORKER, {
      workerData: job,
      transferList: job.files.map(({ bytes }) => bytes.buffer as ArrayBuffer),
    });
    worker.on('message', (message: ImportMessage) => {
      if ('progress' in message) onProgress?.(message.progress);
      else if ('result' in message) resolve(message.result);
      else
        reject(new Refusal(message.problem.code, message.problem.detail, message.problem.errors));
    });
    worker.on('error', reject);
    worker.on('exit', (code) => reject(new Error(`The import stopped with code ${code}.`)));
  });
}
