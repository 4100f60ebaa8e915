import { z } from 'zod';
import { instant } from '@/domain/forms/field';
import { check, invalid, Refusal } from '@/domain/problem';
import { ROLES, sectorNameSchema, STAFF } from '@/domain/roles';
import { summarySchema } from '@/domain/summary';
import { worksiteRow } from '@/domain/worksite/row';
import { largeJson } from '../large-json';
import type { Route } from '../route';

const replayQuery = z.object({ at: instant });
const sinceQuery = z.object({ from: instant });
const sitrepQuery = z.object({
  from: instant,
  to: instant.optional().describe('Now, if left out'),
  sector: sectorNameSchema.optional(),
});

export const briefingRoutes: Route[] = [
  {
    method: 'get',
    path: '/incidents/{slug}/replay',
    summary: 'The board as it stood at a moment, by the records’ own times.',
    access: 'incident',
    roles: STAFF,
    query: replayQuery,
    answers: {
      200: {
        description: 'The board',
        schema: z.object({
          at: z.number(),
          next: z.number().nullable().describe('The time of the first record after it'),
          summary: summarySchema,
          worksites: z.array(worksiteRow),
        }),
      },
    },
    async handle({ c, briefer, incident }) {
      const { at } = check(replayQuery, c.req.query());
      return largeJson(c, [await briefer.ask(c.req.raw, 'replay', incident, at)]);
    },
  },
  {
    method: 'get',
    path: '/incidents/{slug}/sitrep',
    summary:
      'The figures of a situation report for any span, not issued. Each figure is a list of what it counts.',
    access: 'incident',
    roles: STAFF,
    query: sitrepQuery,
    answers: { 200: { description: 'The draft' } },
    async handle({ c, briefer, incident }) {
      const {
        from,
        to = Math.max(Date.now(), from + 1),
        sector = null,
      } = check(sitrepQuery, c.req.query());
      if (to <= from) throw invalid({ field: 'to', message: 'must be after the start' });
      return largeJson(c, [await briefer.ask(c.req.raw, 'sitrep', incident, { from, to }, sector)]);
    },
  },
  {
    method: 'get',
    path: '/incidents/{slug}/sitreps/{id}',
    summary: 'An issued situation report, exactly as it was issued.',
    access: 'incident',
    roles: STAFF,
    answers: { 200: { description: 'The report' } },
    handle({ c, store, incident }) {
      const sitrep = store.sitreps.byId(incident.id, c.req.param('id') ?? '');
      if (!sitrep) throw new Refusal('not-found', 'There is no such situation report.');
      return c.json(sitrep);
    },
  },
  {
    method: 'get',
    path: '/incidents/{slug}/since',
    summary: 'What changed after a moment.',
    access: 'incident',
    roles: STAFF,
    query: sinceQuery,
    answers: { 200: { description: 'The totals then and now, and the changes by kind' } },
    async handle({ c, briefer, incident }) {
      const { from } = check(sinceQuery, c.req.query());
      return largeJson(c, [await briefer.ask(c.req.raw, 'since', incident, from)]);
    },
  },
  {
    method: 'get',
    path: '/incidents/{slug}/trend',
    summary: 'Rescued, recovered, live sites and teams at work, over the whole operation.',
    access: 'incident',
    roles: ROLES,
    answers: {
      200: { description: '`{at, rescued, recovered, liveSites, teamsAtWork}` at even steps' },
    },
    handle: async ({ c, briefer, incident }) =>
      largeJson(c, [await briefer.ask(c.req.raw, 'trend', incident, Date.now())]),
  },
];
