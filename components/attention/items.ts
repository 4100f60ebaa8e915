import { comparePriority } from '@/domain/queue';
import { type Concern, FLAG_CODES, type FlagCode, type WorksiteRow } from '@/domain/worksite/row';

export const FLAG_TITLES: Record<FlagCode, string> = {
  'live-unaccounted': 'People unaccounted for',
  'live-untasked': 'Live, with no team',
  'same-label': 'One label, two buildings?',
  'category-mismatch': 'Letter and figures disagree',
  unreadable: 'Could not be read',
  unplaced: 'No position',
  'far-away': 'Far from the others',
  'report-overdue': 'Report overdue',
  'figures-differ': 'Figures differ',
  'possible-duplicate': 'Possibly one building',
  'odd-time': 'Odd time',
  'outside-sector': 'Outside its sector',
};

export interface AttentionItem {
  id: string;
  row: WorksiteRow;
  concern: Concern;
}

/** Every open flag, the most dangerous kind first, and within a kind the most urgent site. */
export function attentionItems(rows: readonly WorksiteRow[]): AttentionItem[] {
  const danger = ({ concern }: AttentionItem) => FLAG_CODES.indexOf(concern.code);
  return rows
    .flatMap((row) =>
      row.concerns.map((concern) => ({ id: `${row.id} ${concern.key}`, row, concern })),
    )
    .sort((a, b) => danger(a) - danger(b) || comparePriority(a.row, b.row));
}
