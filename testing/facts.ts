import { deriveWorksite } from '@/domain/worksite/derive';
import { ALONE } from '@/domain/worksite/surroundings';
import { at, HERE, NOW, QUAKE } from './times';

export const incident = {
  ...QUAKE,
  name: 'Quake',
  periodHours: 12,
  reportingHours: null,
  exercise: false,
};

let made = 0;

function fact(kind, { receivedAt = NOW, unconfirmed = false, ...content }) {
  const stated = Object.entries({ label: 'C-6', edition: '2015', ...content }).filter(
    ([, value]) => value !== undefined,
  );
  return {
    id: `record-${++made}`,
    kind,
    content: Object.fromEntries(stated),
    receivedAt,
    withdrawn: false,
    unconfirmed,
  };
}

const maybe = (text) => (text ? at(text) : undefined);

export const triage = (time, content = {}) =>
  fact('triage', { team: 'GER-01', at: maybe(time), position: HERE, ...content });
export const report = (start, end, content = {}) =>
  fact('report', { team: 'POL-01', start: maybe(start), end: maybe(end), ...content });
export const victim = (time, number, content = {}) =>
  fact('victim', { team: 'POL-01', at: maybe(time), number, condition: 'live', ...content });
export const assignment = (time, content = {}) =>
  fact('assignment', { team: 'POL-01', at: maybe(time), ...content });

/** The row for some facts, as it stands just after the incident's start unless `now` says otherwise. */
export function derive(facts, { site = {}, now = at('06 00:00'), surroundings = {} } = {}) {
  const setting = { incident, now, surroundings: { ...ALONE, ...surroundings } };
  return deriveWorksite({ id: 'site', firstLabel: 'C-6', ...site }, facts, setting)?.row;
}
