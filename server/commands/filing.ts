import type { StoredRecord } from '@/db/queries/records';
import type { Outcome } from '@/domain/commands';
import type { Content, RecordKind } from '@/domain/forms';
import { contentOf, type Form } from '@/domain/records/content';
import {
  describeDifferences,
  differences,
  recordGist,
  recordTitle,
} from '@/domain/records/describe';
import { findSameRecord, isNews } from '@/domain/records/identity';
import { statedTime } from '@/domain/records/order';
import { type Action, type Stamp, teamsOf } from '@/domain/records/record';
import { chooseSite, findEarlierCopy } from '@/domain/records/siting';
import { standingOf } from '@/domain/records/standing';
import { candidateOf } from '@/domain/worksite/candidate';
import { beyondSite, storedLabel } from '@/domain/worksite/site';
import { requireOwn, requireSector } from '../access/scope';
import type { Change } from '../board/change';
import { findSite, type LoadedSite, loadSite, startSite } from '../board/sites';
import { checkCategory, registerTeams } from './content';
import { claimSite, sectorOf } from './handler';

/** W3, W4, C5: finds a form's site, and stores it there as a new record or as a version of an old one. */
export function fileRecord(change: Change, kind: RecordKind, form: Form, stamp: Stamp): Outcome {
  const { store, incident } = change;
  const content = registerTeams(
    change,
    contentOf(form, { edition: change.replayed?.edition ?? incident.edition, team: stamp.by.team }),
  );
  checkCategory(content, 'data');
  const label = storedLabel(content.label);
  requireOwn(stamp.by, content);

  const { id } = form.worksite;
  const named = id ? findSite(store, incident.id, id) : undefined;
  const underLabel = named ? [] : store.records.underLabel(incident.id, label.key, kind);
  const copy = findEarlierCopy(underLabel, kind, content);
  if (copy) return resubmit(change, copy, content, stamp);

  const siting = named
    ? { home: named.id, loaded: loadSite(store, named), unconfirmed: false }
    : keepFirstSite(change, findHome(change, kind, content, form.worksite.new));
  const same = siting && findSameRecord(siting.loaded.records, kind, content);
  if (same) return resubmit(change, same, content, stamp);

  if (!siting) {
    const { lat = null, lon = null } = content.position ?? {};
    if (stamp.by.role === 'sector-lead' && !change.replayed)
      requireSector(stamp.by, sectorOf(change, { label: label.text, lat, lon }), label.text);
    change.touched.add(startSite(change, stamp.id, label).id);
  }
  const site = siting ? claimSite(change, siting.home, stamp) : { id: stamp.id, label: label.text };
  store.records.insert({
    incidentId: incident.id,
    id: stamp.id,
    worksiteId: siting?.home ?? site.id,
    kind,
    labelKey: label.key,
    history: [
      { action: 'submit', content, ...stamp, ...(siting?.unconfirmed && { unconfirmed: true }) },
    ],
  });
  noteContact(change, kind, content, stamp);

  const gist = recordGist(kind, content);
  const summary = `${site.label}: ${recordTitle(kind, content)}${gist && `: ${gist}`}`;
  return { effect: 'added', summary, worksiteId: site.id, recordId: stamp.id };
}

interface Siting {
  /** The site that bore the label, where that has since been merged into `loaded`. */
  home: string;
  loaded: LoadedSite;
  unconfirmed: boolean;
}

/** The site that a label leads to. */
function findHome(
  { store, incident }: Change,
  kind: RecordKind,
  content: Content,
  isNewBuilding?: boolean,
): Siting | null {
  const { key } = storedLabel(content.label);
  const bearers = new Map<string, { home: string; loaded: LoadedSite }>();
  for (const { worksiteId } of store.labels.withKey(incident.id, key)) {
    const site = findSite(store, incident.id, worksiteId);
    if (site && (!bearers.has(site.id) || site.id === worksiteId))
      bearers.set(site.id, { home: worksiteId, loaded: loadSite(store, site) });
  }
  const all = [...bearers.values()];
  // A site whose records are all gone is no rival to one that is on the board.
  const listed = all.filter(({ loaded }) => loaded.facts.length > 0);
  const candidates = (listed.length > 0 ? listed : all.slice(0, 1)).map((bearer) =>
    Object.assign(candidateOf(bearer.loaded.site, bearer.loaded.facts, key), bearer),
  );
  const choice = chooseSite(candidates, kind, content, isNewBuilding);
  return choice && { unconfirmed: choice.unconfirmed, ...choice.site };
}

/** W4: a record stays with the building that its own cell knew, when another cell's with that label appears. */
function keepFirstSite(
  { store, incident, replayed }: Change,
  chosen: Siting | null,
): Siting | null {
  const first = replayed?.firstSite && findSite(store, incident.id, replayed.firstSite);
  if (!first || first.id === chosen?.loaded.stored.id) return chosen;
  return { home: first.id, loaded: loadSite(store, first), unconfirmed: !!chosen };
}

function resubmit(change: Change, record: StoredRecord, content: Content, stamp: Stamp): Outcome {
  const site = claimSite(change, record.worksiteId, stamp);
  const about = { worksiteId: site.id, recordId: record.id };
  const title = `${site.label}: ${recordTitle(record.kind, content)}`;
  // A report that now repeats its site's position and address, as copied rows do, says nothing new.
  const telling =
    record.kind === 'triage' ? content : beyondSite(content, loadSite(change.store, site).facts);
  if (!isNews(record, telling, stamp.source))
    return { effect: 'unchanged', summary: `${title} came again, with nothing new`, ...about };

  const { before, after } = appendEntry(change, record, { action: 'submit', content }, stamp);
  noteContact(change, record.kind, content, stamp);
  if (before.withdrawn && !after.withdrawn)
    return {
      effect: 'corrected',
      summary: `${title} was filed again after being withdrawn`,
      ...about,
    };
  const changed = describeDifferences(
    differences(record.kind, before.content, after.content, change.incident),
  );
  if (changed) return { effect: 'corrected', summary: `${title} came again. ${changed}`, ...about };
  return {
    effect: 'corrected',
    summary: `${title} came again. It is in the history, and the figures stand`,
    ...about,
  };
}

export function appendEntry(change: Change, record: StoredRecord, action: Action, stamp: Stamp) {
  const next: StoredRecord = { ...record, history: [...record.history, { ...stamp, ...action }] };
  change.store.records.update(next);
  return { before: standingOf(record), after: standingOf(next) };
}

function noteContact(change: Change, kind: RecordKind, content: Content, stamp: Stamp): void {
  if (kind === 'assignment') return;
  // A form from the team's own link is contact now. One copied from paper is contact when it was written.
  const at =
    stamp.by.role === 'team' ? stamp.at : Math.min(statedTime(content) ?? stamp.at, stamp.at);
  for (const team of teamsOf(content)) change.heardFrom(team, at);
}
