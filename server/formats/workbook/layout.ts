import { fold } from '@/domain/text';
import { UnreadableFile } from '../reading';
import { type Cell, columnLetter } from '../sheets';

/** Each field of the operations workbook: how many columns it spans, and the words that head it. */
const FIELDS = {
  E1: [2, /^worksite id/],
  E2: [2, /^gps/],
  E2b: [2, /^alternative coord/],
  E3: [1, /^street/],
  E4: [1, /boundary/],
  F1: [2, /^assessment team/],
  F2: [2, /^date of assess/],
  F3: [2, /^time of assess/],
  F4: [1, /^building use/],
  F5: [1, /^construction/],
  F6: [1, /^floor area/],
  F7: [1, /of floors/],
  F8: [1, /basements/],
  F9: [1, /^total no missing/],
  F10: [1, /of live contacts/],
  F11: [1, /^triage category/],
  F12: [1, /of damage/],
  F13: [1, /of collapse/],
  F14: [1, /^unusual hazards/],
  F15A: [1, /^a$/],
  F15B: [1, /^b$/],
  F15C: [1, /^c$/],
  F15D: [1, /^d$/],
  F15E: [1, /^e$/],
  F15F: [1, /^f$/],
  F15: [1, /^estimated time/],
  F16: [1, /safety and security/],
  F17: [1, /^other information/],
  G1: [2, /start date/],
  G2: [2, /^start time/],
  G3: [2, /^assigned team/],
  G4: [2, /^2nd assigned/],
  G5: [1, /^asr level/],
  G6: [1, /^level status/],
  G7: [1, /^live rescues/],
  G8: [1, /^dead persons/],
  G9: [1, /^other operational/],
  G10: [1, /^resources able/],
  G11: [1, /safety security/],
  G12: [1, /onsite contacts/],
  G13: [2, /^end date/],
  G14: [2, /^end time/],
  G15: [1, /^report number/],
  G16: [1, /^assignment completed/],
  G17: [1, /missing persons remaining/],
  G18: [1, /rescues remaining/],
  G19: [1, /plan of action/],
  G20: [1, /^logistical needs/],
  G21: [2, /^estimated completion/],
  G22: [2, /^time$/],
  G23: [3, /^victim reference/],
} satisfies Record<string, [number, RegExp]>;

export type Code = keyof typeof FIELDS;

const CODES = Object.keys(FIELDS) as Code[];

export interface Layout {
  /** The index of the first row below the headings. */
  firstRow: number;
  columns: Partial<Record<Code, number[]>>;
  /** The three columns of each victim reference. */
  victims: number[][];
  /** The headings of columns that somebody added. */
  foreign: string[];
}

const HEADER_WITHIN = 60;
const ENOUGH_FIELDS = 5;

const words = (cell: Cell | undefined) =>
  fold(String(cell ?? ''))
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim();

function byCode(cell: Cell | undefined): Code | undefined {
  const text = words(cell).replace(' ', '').toUpperCase();
  return /^[EFG]\d+$/.test(text) ? CODES.find((code) => code === text) : undefined;
}

function byHeading(cell: Cell | undefined): Code | undefined {
  const text = words(cell);
  return text ? CODES.find((code) => FIELDS[code][1].test(text)) : undefined;
}

const distinct = (row: Cell[], identify: typeof byCode) =>
  new Set(row.flatMap((cell) => identify(cell) ?? [])).size;

const isSubheading = (cell: Cell) => /^(?:lat n s|long? e w|v no)$/.test(words(cell));

/** F1: whether a row is one of the three that head the table, which people repeat further down. */
export function isHeaderRow(row: Cell[]): boolean {
  return (
    distinct(row, byCode) >= ENOUGH_FIELDS ||
    distinct(row, byHeading) >= 2 * ENOUGH_FIELDS ||
    row.some(isSubheading)
  );
}

/** F1: finds the columns by their field codes and headings, wherever they are. */
export function findLayout(rows: Cell[][]): Layout | null {
  const top = rows.slice(0, HEADER_WITHIN);
  const codeRow = top.findIndex((row) => distinct(row, byCode) >= ENOUGH_FIELDS);
  const headingRow = top.findIndex(
    (row) =>
      distinct(row, byHeading) >= ENOUGH_FIELDS && row.some((cell) => byHeading(cell) === 'E1'),
  );
  if (codeRow < 0 && headingRow < 0) return null;

  const lastHeader = Math.max(codeRow, headingRow);
  const next = rows.findIndex(
    (row, index) => index > lastHeader && row.some((cell) => cell !== ''),
  );
  const hasSubheadings = rows[next]?.some(isSubheading) ?? false;
  const firstRow = hasSubheadings ? next + 1 : lastHeader + 1;
  const [codes = [], headings = [], subheadings = []] = [
    rows[codeRow],
    rows[headingRow],
    hasSubheadings ? rows[next] : [],
  ];
  const width = rows.reduce((most, row) => Math.max(most, row.length), 0);

  // A field's columns run from its code or heading to the next one, less any that somebody inserted.
  const groups: { code: Code; columns: number[] }[] = [];
  const foreign: string[] = [];
  const has = (code: Code) => groups.some((group) => group.code === code);
  for (let column = 0; column < width; column++) {
    const previous = groups.at(-1)?.code;
    let code = identify(codes[column], headings[column], previous);
    if (code === 'E2' && has('E2')) code = 'E2b';
    if (!code && previous === 'G21' && words(subheadings[column]) === 'time') code = 'G22';
    const ownHeading = String(headings[column] || codes[column] || '');
    if (code && (code === 'G23' || !has(code))) groups.push({ code, columns: [column] });
    else if (ownHeading && !/^(?:unnamed|column) ?\d+$/.test(words(ownHeading)))
      foreign.push(ownHeading);
    else groups.at(-1)?.columns.push(column);
  }
  // The single forms have the same codes, but down a column and not along a row.
  if (groups.length < ENOUGH_FIELDS || !(has('F1') || has('G1'))) return null;
  if (!has('E1'))
    throw new UnreadableFile('has the workbook’s columns, but none for E1, the worksite ID');

  const used = (column: number) =>
    rows.some((row, index) => index >= firstRow && (row[column] ?? '') !== '');
  const layout: Layout = { firstRow, columns: {}, victims: [], foreign };
  const strays: number[] = [];
  const incomplete: Code[] = [];
  for (const { code, columns } of groups) {
    const [span] = FIELDS[code];
    const own =
      columns.length > span
        ? columns.filter((column, index) => index === 0 || used(column) || subheadings[column])
        : columns;
    const kept = own.slice(0, span);
    strays.push(...own.slice(span).filter(used));
    if (kept.length < span) incomplete.push(code);
    if (code === 'G23') layout.victims.push(kept);
    else if (/^long?\b/.test(words(subheadings[kept[0] ?? -1])))
      layout.columns[code] = kept.reverse();
    else layout.columns[code] = kept;
  }
  if (strays[0] !== undefined && incomplete[0]) {
    throw new UnreadableFile(
      `has had columns moved apart: ${incomplete[0]} lacks its second column, and column ${columnLetter(strays[0])} has no heading. Put them side by side again`,
    );
  }
  layout.foreign.push(...strays.map((column) => `column ${columnLetter(column)}`));
  return layout;
}

function identify(
  codeCell: Cell | undefined,
  heading: Cell | undefined,
  previous: Code | undefined,
): Code | undefined {
  const [code, headed] = [byCode(codeCell), byHeading(heading)];
  // F15 is one code over six tick boxes and a text, and E2 stands over both kinds of position.
  if (code === 'F15') return headed?.startsWith('F15') ? headed : 'F15A';
  if (code === 'E2' && headed === 'E2b') return headed;
  if (code) return code;
  if (headed === 'G22' && previous !== 'G21') return undefined;
  if (headed || words(heading) || words(codeCell) || !previous?.startsWith('F15')) return headed;
  return previous === 'F15' ? undefined : CODES[CODES.indexOf(previous) + 1];
}
