import { z } from 'zod';
import { teamName, textUpTo } from '../forms/field';
import { parseLabel } from '../label';
import type { Role } from '../roles';

export interface CommandSpec {
  summary: string;
  /** The roles that may send it at all. Its handler narrows a lead to its sector and a team to its own. */
  roles: readonly Role[];
  data: z.ZodType;
}

export const COORDINATOR = ['coordinator'] as const;
export const LEADS = ['coordinator', 'sector-lead'] as const;
export const MEDICAL = ['coordinator', 'medical'] as const;
export const REPORTERS = ['coordinator', 'sector-lead', 'team'] as const;

export const id = z.string().min(1, 'is needed').max(200);

export const label = z
  .string()
  .max(80, 'must be at most 80 characters')
  .refine(parseLabel, 'must be a worksite ID, such as C-6 or NED01-0056')
  .overwrite((text) => parseLabel(text)?.text ?? text);

export const namedTeam = teamName.refine(Boolean, 'is needed');

export const reason = textUpTo(1000).optional();

export const words = (length: number) => textUpTo(length).min(1, 'is needed');
