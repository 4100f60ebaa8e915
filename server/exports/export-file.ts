import { renameSync, rmSync, writeFileSync } from 'node:fs';
import type { StoredIncident } from '@/db/queries/incidents';
import type { Store } from '@/db/store';
import type { ExportFilter, ExportFormat } from '@/domain/exports';
import { compareLabels } from '@/domain/label';
import { NO_SECTOR, passes, search } from '@/domain/search';
import { teamKey } from '@/domain/team-id';
import { plural } from '@/domain/text';
import { COMMAND_LINE } from '../access/links';
import { readPersonal } from '../board/file';
import { loadSite, requireSite } from '../board/sites';
import { writeArchive } from '../formats/archive/write';
import { siteTable } from '../formats/csv';
import { worksitesGeoJson } from '../formats/geojson';
import { writeGpx } from '../formats/gpx';
import { writeKml } from '../formats/kml';
import { toCsv } from '../formats/table/write';
import { writeWorkbook } from '../formats/workbook/write';
import type { Export } from '../formats/writing';
import { findIncident } from '../incidents';
import { archiveOf } from './archive';

export interface ExportOptions {
  format: ExportFormat;
  out: string;
  filter?: ExportFilter;
  /** Victims' details and sites' contacts. The caller has checked that a coordinator asks. */
  personal?: boolean;
}

export interface Exported {
  worksites: number;
  warnings: string[];
}

const WRITERS = {
  workbook: writeWorkbook,
  csv: (contents: Export) => toCsv(siteTable(contents)),
  geojson: ({ sites, incident }: Export) =>
    `${JSON.stringify(
      worksitesGeoJson(
        sites.map(({ row }) => row),
        incident,
      ),
    )}\n`,
  kml: writeKml,
  gpx: writeGpx,
};

/** Writes beside `out` first, so that a failure leaves no half of a file under that name. */
export async function exportFile(
  store: Store,
  slug: string,
  options: ExportOptions,
): Promise<Exported> {
  const part = `${options.out}.part`;
  try {
    const exported = await write(store, findIncident(store, slug), { ...options, out: part });
    renameSync(part, options.out);
    return exported;
  } finally {
    rmSync(part, { force: true });
  }
}

async function write(
  store: Store,
  incident: StoredIncident,
  { format, out, filter = {}, personal = false }: ExportOptions,
): Promise<Exported> {
  const selection = describeFilter(filter);
  if (format === 'archive') {
    store.read(() => writeArchive(archiveOf(store, incident, personal), out));
    const warnings = selection
      ? ['An archive holds the whole incident, whatever the filters.']
      : [];
    return { worksites: store.worksites.listedIds(incident.id).length, warnings };
  }
  const sites = store.read(() => sitesFor(store, incident, filter, personal));
  writeFileSync(out, await WRITERS[format]({ incident, sites, at: Date.now(), selection }));
  const unplaced =
    format === 'gpx' ? sites.filter(({ row }) => row.lat === null).map(({ row }) => row.label) : [];
  const warning = `GPX has no room for ${plural(unplaced.length, 'site')} with no position: ${unplaced.join(', ')}.`;
  return {
    worksites: sites.length - unplaced.length,
    warnings: unplaced.length > 0 ? [warning] : [],
  };
}

function describeFilter({ sector, category, status, team, q }: ExportFilter): string {
  return [
    sector && (sector === NO_SECTOR ? 'no sector' : `sector ${sector}`),
    category && (category === 'live' ? 'confirmed live' : `category ${category}`),
    status,
    team,
    q && `“${q}”`,
  ]
    .filter(Boolean)
    .join(', ');
}

function sitesFor(
  store: Store,
  incident: StoredIncident,
  { q, ...filter }: ExportFilter,
  withPersonal: boolean,
): Export['sites'] {
  const all = store.rows.all(incident.id, 'worksites');
  const team =
    filter.team && (store.rows.get(incident.id, 'teams', teamKey(filter.team))?.id ?? filter.team);
  return (q ? search(all, q).rows : all)
    .filter((row) => passes(row, { ...filter, team }))
    .sort((a, b) => compareLabels(a.label, b.label) || compareLabels(a.id, b.id))
    .map((row) => {
      const { site, records, facts } = loadSite(store, requireSite(store, incident.id, row.id));
      const details = (withPersonal ? records : []).flatMap(({ id }) => {
        const personal = readPersonal(store, incident, id, COMMAND_LINE);
        return personal ? [[id, personal] as const] : [];
      });
      return { row, site, records, facts, personal: withPersonal ? new Map(details) : undefined };
    });
}
