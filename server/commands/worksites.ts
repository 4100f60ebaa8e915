import type { StoredWorksite } from '@/db/queries/worksites';
import type { Outcome } from '@/domain/commands';
import type { worksiteCommands } from '@/domain/commands/worksites';
import { formatPosition } from '@/domain/coordinates';
import { toPosition } from '@/domain/position';
import { invalid, Refusal } from '@/domain/problem';
import { describeActor } from '@/domain/roles';
import { type Decisions, storedLabel } from '@/domain/worksite/site';
import { requireSector } from '../access/scope';
import type { Change } from '../board/change';
import { findPart, membersOf } from '../board/sites';
import { because, claimSite, type Handlers, sectorOf } from './handler';

function amend(change: Change, site: StoredWorksite, decisions: Decisions): void {
  change.store.worksites.saveDecisions({ ...site, decisions: { ...site.decisions, ...decisions } });
}

function decide(
  change: Change,
  site: StoredWorksite,
  decisions: Decisions,
  words: string,
): Outcome {
  amend(change, site, decisions);
  return { effect: 'corrected', summary: `${site.label}: ${words}`, worksiteId: site.id };
}

export const worksiteHandlers: Handlers<keyof typeof worksiteCommands> = {
  'worksite.relabel'(change, { labels, reason }, stamp) {
    const { store, incident } = change;
    const renames = labels.map(({ worksite, label }) => ({
      site: claimSite(change, worksite, stamp),
      label: storedLabel(label),
    }));
    const renamed = new Set(renames.map(({ site }) => site.id));
    const given = new Set<string>();
    for (const { site, label } of renames) {
      requireSector(stamp.by, sectorOf(change, { ...site, label: label.text }), label.text);
      const held =
        label.key !== site.labelKey &&
        store.worksites.withLabel(incident.id, label.key).some(({ id }) => !renamed.has(id));
      if (!change.replayed && (held || given.has(label.key))) {
        throw new Refusal(
          'label-taken',
          `Another site is called ${label.text}. Choose a free label, or merge the two sites.`,
        );
      }
      given.add(label.key);
      store.labels.add(incident.id, site.id, label);
      amend(change, site, { label: label.text });
    }
    const summary = because(
      `Relabelled ${renames.map(({ site, label }) => `${site.label} as ${label.text}`).join(', ')}`,
      reason,
    );
    return {
      effect: 'corrected',
      summary,
      worksiteId: renames.length === 1 ? renames[0]?.site.id : undefined,
    };
  },

  'worksite.place'(change, data, stamp) {
    const site = claimSite(change, data.worksite, stamp);
    const position = toPosition(data.position?.lat, data.position?.lon) ?? undefined;
    if (data.position && !position)
      throw invalid({ field: 'data.position', message: 'cannot be 0, 0' });
    return decide(
      change,
      site,
      { position },
      position ? `placed at ${formatPosition(position)}` : 'put back where its records say',
    );
  },

  'worksite.merge'(change, { worksite, into, reason }, stamp) {
    const [site, target] = [claimSite(change, worksite, stamp), claimSite(change, into, stamp)];
    if (site.id === target.id) throw invalid({ field: 'data.into', message: 'is the same site' });
    change.store.worksites.saveDecisions({ ...site, mergedInto: target.id });
    return {
      effect: 'corrected',
      summary: because(`${site.label} was merged into ${target.label}`, reason),
      worksiteId: target.id,
    };
  },

  'worksite.unmerge'(change, { worksite }, stamp) {
    const whole = claimSite(change, worksite, stamp);
    const part = findPart(change.store, change.incident.id, worksite);
    if (!part?.mergedInto)
      throw invalid({ field: 'data.worksite', message: 'is not merged into another site' });
    change.store.worksites.saveDecisions({ ...part, mergedInto: null });
    change.touched.add(part.id);
    return {
      effect: 'corrected',
      summary: `${part.label} was split from ${whole.label} again`,
      worksiteId: part.id,
    };
  },

  'worksite.prioritise'(change, { worksite, urgent, reason }, stamp) {
    const site = claimSite(change, worksite, stamp);
    if (!urgent)
      for (const member of membersOf(change.store, site)) amend(change, member, { urgent });
    return decide(
      change,
      site,
      { urgent },
      because(urgent ? 'marked urgent' : 'no longer urgent', reason),
    );
  },

  'flag.accept'(change, { worksite, key, note }, stamp) {
    const site = claimSite(change, worksite, stamp);
    const concern = change.get('worksites', site.id)?.concerns.find((each) => each.key === key);
    if (!concern)
      return {
        effect: 'unchanged',
        summary: `${site.label}: that flag had gone already`,
        worksiteId: site.id,
      };
    const acceptance = { note, by: describeActor(stamp.by), at: stamp.at };
    // A flag about two sites has one cause, so accepting it on one settles both.
    const other = concern.other && change.store.worksites.byId(site.incidentId, concern.other);
    if (
      other &&
      (stamp.by.role === 'coordinator' || sectorOf(change, other) === sectorOf(change, site))
    ) {
      amend(change, other, {
        accepted: { ...other.decisions.accepted, [`${concern.code}:${site.id}`]: acceptance },
      });
      change.touched.add(other.id);
    }
    return decide(
      change,
      site,
      { accepted: { ...site.decisions.accepted, [key]: acceptance } },
      `accepted “${concern.message}” Note: ${note}`,
    );
  },

  'flag.reopen'(change, { worksite, key }, stamp) {
    const site = claimSite(change, worksite, stamp);
    const accepted = Object.fromEntries(
      Object.entries(site.decisions.accepted ?? {}).filter(([each]) => each !== key),
    );
    return decide(change, site, { accepted }, `raised the flag ${key.split(':')[0]} again`);
  },
};
