import { dirname } from 'node:path';
import { parentPort, workerData } from 'node:worker_threads';
import { openDataFolder } from '../paths';
import { toProblem } from '../problems';
import { importFiles } from './import-files';
import type { ImportJob, ImportMessage } from './in-worker';

const { database, slug, sender, files, options } = workerData as ImportJob;
const post = (message: ImportMessage) => parentPort?.postMessage(message);

const store = openDataFolder(dirname(database));
try {
  post({
    result: importFiles(store, slug, sender, files, {
      ...options,
      onProgress: (progress) => post({ progress }),
    }),
  });
} catch (error) {
  post({ problem: toProblem(error, console.error) });
} finally {
  store.close();
}
