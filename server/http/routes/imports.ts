import { stream } from 'hono/streaming';
import { z } from 'zod';
import { COORDINATOR } from '@/domain/commands/parts';
import { type ImportProgress, importResult } from '@/domain/imports';
import { check } from '@/domain/problem';
import { MAX_FILE } from '../../formats/reading';
import { importInWorker } from '../../imports/in-worker';
import { toProblem } from '../../problems';
import type { Route } from '../route';

const NDJSON = 'application/x-ndjson';

const importQuery = z.object({
  name: z.string().max(255).default('upload').describe('The file’s name, for messages'),
  dryRun: z.stringbool().default(false).describe('Answer as usual and store nothing'),
  encoding: z
    .string()
    .max(40)
    .optional()
    .describe('For a CSV that is not Unicode, such as windows-1254'),
  by: z.string().max(80).optional().describe('The name of the person who imports it'),
});

export const importRoutes: Route[] = [
  {
    method: 'post',
    path: '/incidents/{slug}/imports',
    summary: `Import a file, in one transaction. With \`Accept: ${NDJSON}\` the answer is lines of \`{progress}\`, then \`{result}\` or \`{problem}\`.`,
    access: 'incident',
    roles: COORDINATOR,
    query: importQuery,
    body: 'file',
    maxBody: MAX_FILE,
    answers: { 200: { description: 'What it did', schema: importResult } },
    async handle({ c, store, logger, incident, grant, announce }) {
      const { name, by, ...options } = check(importQuery, c.req.query());
      const files = [{ name, bytes: new Uint8Array(await c.req.arrayBuffer()) }];
      const job = {
        database: store.file,
        slug: incident.slug,
        sender: { ...grant, name: by },
        files,
        options,
      };
      const run = (onProgress?: (progress: ImportProgress) => void) =>
        importInWorker(job, onProgress).finally(announce);
      if (c.req.header('accept') !== NDJSON) return c.json(await run());

      c.header('content-type', NDJSON);
      return stream(c, async (lines) => {
        const last = await run((progress) => void lines.writeln(JSON.stringify({ progress }))).then(
          (result) => ({ result }),
          (error: unknown) => ({
            problem: toProblem(error, (err) => logger.error({ err }, 'an import failed')),
          }),
        );
        await lines.writeln(JSON.stringify(last));
      });
    },
  },
];
