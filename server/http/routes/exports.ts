import { randomUUID } from 'node:crypto';
import { createReadStream, rm, statSync } from 'node:fs';
import { Readable } from 'node:stream';
import { z } from 'zod';
import { EXPORT_FORMATS, exportFilter, exportFormat, exportName } from '@/domain/exports';
import { check, Refusal } from '@/domain/problem';
import { STAFF } from '@/domain/roles';
import { inWorker } from '../../jobs/in-worker';
import { scratchPath } from '../../scratch';
import type { Route } from '../route';

const exportQuery = exportFilter.extend({
  personal: z
    .stringbool()
    .default(false)
    .describe('With victims’ details and sites’ contacts. For coordinators'),
});

export const exportRoutes: Route[] = [
  {
    method: 'get',
    path: '/incidents/{slug}/exports/{format}',
    summary: `The worksites as a file: ${exportFormat.options.join(', ')}. An archive is for coordinators.`,
    access: 'incident',
    roles: STAFF,
    query: exportQuery,
    answers: { 200: { description: 'The file' } },
    async handle({ c, store, incident, grant }) {
      const format = check(exportFormat, c.req.param('format'), 'format');
      const { personal, ...filter } = check(exportQuery, c.req.query());
      if ((personal || format === 'archive') && grant.role !== 'coordinator')
        throw new Refusal(
          'forbidden',
          'Only a coordinator can export an archive or personal data.',
        );

      const out = scratchPath(store, randomUUID());
      await inWorker(store, 'export', [incident.slug, { format, out, filter, personal }]);
      const { type, extension } = EXPORT_FORMATS[format];
      const headers = {
        'content-type': type,
        'content-length': String(statSync(out).size),
        'content-disposition': `attachment; filename="${exportName(incident, Date.now(), extension)}"`,
      };
      const file = createReadStream(out).on('close', () => rm(out, () => undefined));
      return c.body(Readable.toWeb(file) as ReadableStream, 200, headers);
    },
  },
];
