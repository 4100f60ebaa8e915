import { alongRow, type Boxes } from '../table/row';
import { type Cell, words } from '../table/sheets';

const SPANS: Record<string, number> = {
  'A.0': 2,
  'A.18': 2,
  'A.19': 2,
  'B.7': 3,
  'C.11': 2,
  'C.11b': 2,
};

const codeIn = (cell: Cell) => /^[ABC]\.\d{1,2}$/.exec(String(cell).toUpperCase())?.[0];

/** The rows of the summary of fact sheets, or `null` where the sheet is not that. */
export function summaryBoxes(rows: Cell[][]): Boxes<string>[] | null {
  const top = rows
    .slice(0, 60)
    .findIndex((row) => row.filter(codeIn).length >= 5 && row.map(codeIn).includes('A.0'));
  const [codes, headings] = [rows[top], rows[top + 1] ?? []];
  if (!codes) return null;

  const columns: Record<string, number[]> = {};
  codes.forEach((cell, column) => {
    // The official summary numbers the base's position C.10, which on the sheet is the radio frequency.
    const isPosition = /\bgps\b/.test(words(headings[column]));
    const code = codeIn(cell) && isPosition ? (columns['C.11'] ? 'C.11b' : 'C.11') : codeIn(cell);
    if (!code) return;
    const span = Array.from({ length: SPANS[code] ?? 1 }, (_, index) => column + index);
    columns[code] ??= span.filter((each) => each === column || !codes[each]);
  });
  const isHeading = (row: Cell[]) =>
    /^(?:team id|a 0|totals?)$/.test(words(row[columns['A.0']?.[0] ?? 0]));
  return rows.flatMap((row, index) =>
    index > top && !isHeading(row)
      ? alongRow(index, row, columns, (code) => code.replace(/b$/, ''))
      : [],
  );
}
