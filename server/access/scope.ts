import type { Content } from '@/domain/forms';
import { Refusal } from '@/domain/problem';
import { teamsOf } from '@/domain/records/record';
import { type Grant, maySteer } from '@/domain/roles';
import { teamKey } from '@/domain/team-id';

/** Holds a sector lead to its sector. Other roles pass. */
export function requireSector(grant: Grant, sector: string | null, what: string): void {
  if (grant.role !== 'sector-lead' || maySteer(grant, sector)) return;
  const where = sector ? `in sector ${sector}` : 'in no sector';
  throw new Refusal(
    'forbidden',
    `${what} is ${where}, and this link is for sector ${grant.sector}. Ask a coordinator.`,
  );
}

export function isOwnTeam(grant: Grant, team: string | null | undefined): boolean {
  return !!team && !!grant.team && teamKey(team) === teamKey(grant.team);
}

/** Holds a team to what is its own. Other roles pass. */
export function requireOwn(grant: Grant, content: Pick<Content, 'team' | 'secondTeam'>): void {
  if (grant.role !== 'team' || teamsOf(content).some((team) => isOwnTeam(grant, team))) return;
  throw new Refusal(
    'forbidden',
    `This link is for ${grant.team}, and cannot act for ${content.team ?? 'another team'}.`,
  );
}
