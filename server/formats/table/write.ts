import Papa from 'papaparse';
import writeXlsxFile, { type CellObject } from 'write-excel-file/node';
import type { Cell } from './sheets';

export interface Table {
  name: string;
  /** The rows that stay in view above the others. A cell's heading spans the empty cells after it. */
  head: Cell[][];
  rows: Cell[][];
  /** In characters. Those left out follow the headings. */
  widths?: number[];
}

/**
 * Excel needs the mark to take it for UTF-8. It runs a cell that starts like a formula even in quotes,
 * so such text gets an apostrophe, which an import takes off again.
 */
export function toCsv({ head, rows }: Table): Buffer {
  const text = Papa.unparse([...head, ...rows], { escapeFormulae: /^[=+\-@\t\r]/ });
  return Buffer.from(`\uFEFF${text}\r\n`);
}

const HEADING = { fontWeight: 'bold', backgroundColor: '#E7EBF1', alignVertical: 'top' } as const;

/** The most that Excel takes in one cell. */
const LONGEST_CELL = 32_767;

// A cell of text is never a formula in this format, whatever it starts with.
function bodyCell(value: Cell): CellObject | null {
  if (value === '') return null;
  return { value: typeof value === 'string' ? value.slice(0, LONGEST_CELL) : value };
}

function headCells(row: Cell[]): (CellObject | null)[] {
  return row.map((value, column) => {
    if (value === '') return row.slice(0, column).findLast((cell) => cell !== '') ? null : HEADING;
    const next = row.findIndex((cell, index) => index > column && cell !== '');
    const span = typeof value === 'number' ? 1 : (next < 0 ? row.length : next) - column;
    return { ...HEADING, value, wrap: true, ...(span > 1 && { columnSpan: span }) };
  });
}

function widthsOf({ head, rows }: Table): number[] {
  return (head.at(-1) ?? []).map((heading, column) =>
    rows
      .slice(0, 200)
      .reduce(
        (width, row) => Math.min(40, Math.max(width, String(row[column] ?? '').length + 2)),
        Math.min(16, String(heading).length + 2),
      ),
  );
}

/** Excel allows 31 characters, not all signs, and no two alike. A name that is changed takes its sheet's number. */
function sheetName(name: string, index: number): string {
  const plain = name.replace(/[^\p{L}\p{N} -]/gu, '');
  return plain === name && name.length <= 31 ? name : `${plain.slice(0, 26)} (${index + 1})`;
}

export function toXlsx(tables: readonly Table[]): Promise<Buffer> {
  return writeXlsxFile(
    tables.map((table, index) => ({
      sheet: sheetName(table.name, index),
      data: [...table.head.map(headCells), ...table.rows.map((row) => row.map(bodyCell))],
      columns: (table.widths ?? widthsOf(table)).map((width) => ({ width })),
      stickyRowsCount: table.head.length,
    })),
    { fontFamily: 'Calibri', fontSize: 11 },
  ).toBuffer();
}
