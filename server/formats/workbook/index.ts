import { parseCount } from '@/domain/count';
import { withoutBlanks } from '@/domain/forms/field';
import { canonicalJson, fold } from '@/domain/text';
import type { Calendar } from '@/domain/time';
import type { Reading } from '../reading';
import type { Cell, Sheet } from '../sheets';
import { ProvisionalLabels, readLabel } from './labels';
import { type Code, findLayout, isHeaderRow, type Layout } from './layout';
import { hasLostNumbers, readReport, readSite, readTriage } from './records';
import { Row } from './row';

/** The official workbook is always the 2015 edition. */
const edition = '2015';

const COUNTED: Code[] = ['F9', 'F10', 'G7', 'G8', 'G17', 'G18'];

const TOTALS = /^(?:grand |sub-? ?)?(?:totals?|sum|totale|toplam|summe|gesamt)\b/;

/** Reads the USAR operations workbook, or returns `null` where no sheet is one. */
export function readWorkbook(sheets: Sheet[], calendar: Calendar): Reading | null {
  const tables = sheets.flatMap((sheet) => {
    const layout = findLayout(sheet.rows);
    return layout ? { sheet, layout } : [];
  });
  if (tables.length === 0) return null;

  const reading: Reading = { orders: [], problems: [], warnings: [] };
  const provisional = new ProvisionalLabels();
  for (const { sheet, layout } of tables) {
    const name = tables.length > 1 ? sheet.name : undefined;
    for (const row of dataRows(sheet, layout, calendar, reading.warnings)) {
      reading.orders.push(
        ...ordersOf(row, provisional).map((order) => ({ ...order, sheet: name })),
      );
      reading.problems.push(...row.problems.map((problem) => ({ ...problem, sheet: name })));
      if (hasLostNumbers(row)) {
        reading.warnings.push(
          'Floors and basements that were saved as 0:00 are unknown. Import the .xlsx file to keep them.',
        );
      }
    }
    const absent = [...COUNTED, 'G16' as const].filter((code) => !layout.columns[code]);
    if (absent.length > 0)
      reading.warnings.push(
        `There is no column for ${absent.join(', ')}, so those figures are unknown.`,
      );
    if (layout.foreign.length > 0)
      reading.warnings.push(
        `These columns are not part of the workbook, and were left out: ${layout.foreign.join(', ')}.`,
      );
  }
  return {
    orders: inFilingOrder(reading.orders),
    problems: reading.problems,
    warnings: [...new Set(reading.warnings)],
  };
}

/** F1: title, heading, empty and totals rows are skipped. */
function* dataRows(
  { rows, spans }: Sheet,
  layout: Layout,
  calendar: Calendar,
  warnings: string[],
): Generator<Row> {
  // An ID that is merged down several rows belongs to each of them.
  for (const { column, firstRow, lastRow } of spans) {
    if (firstRow < layout.firstRow || !layout.columns.E1?.includes(column)) continue;
    for (const cells of rows.slice(firstRow + 1, lastRow + 1))
      cells[column] = rows[firstRow]?.[column] ?? '';
  }

  const codes = Object.keys(layout.columns) as Code[];
  const sums = new Map<Code, number>();
  for (let index = layout.firstRow; index < rows.length; index++) {
    const cells: Cell[] = rows[index] ?? [];
    const row = new Row(index + 1, cells, layout, calendar);
    const filled = codes.filter(
      (code) =>
        !/^(?:00?(?: 00?)?)?$/.test(row.written(code)) ||
        (COUNTED.includes(code) && row.written(code)),
    );
    if (filled.length === 0) continue;

    const label = readLabel(row);
    const plainLabel =
      label &&
      (label.kind === 'team-issued' ||
        (label.kind === 'numbered' && (label.sector ?? '').length <= 2));
    if (!plainLabel || /^e-1$/i.test(label.text)) {
      if (isHeaderRow(cells) || isTotals(row, filled, sums, !!label)) continue;
      if (filled.length === 1 && filled[0] === 'E1' && row.cells('E1').includes('')) {
        if (row.written('E1').length > 2)
          warnings.push(
            `Row ${row.number} holds only “${row.written('E1').slice(0, 80)}”, and was taken for a title.`,
          );
        continue;
      }
    }
    for (const code of COUNTED)
      sums.set(code, (sums.get(code) ?? 0) + (parseCount(row.written(code)) ?? 0));
    yield row;
  }
}

function isTotals(row: Row, filled: Code[], sums: Map<Code, number>, labelled: boolean): boolean {
  const caption = filled.map((code) => fold(row.written(code)))[0] ?? '';
  if (TOTALS.test(caption) && (filled[0] === 'E1' || !row.written('F11'))) return true;
  const onlyCounts = filled.every((code) => COUNTED.includes(code));
  return (
    !labelled &&
    onlyCounts &&
    filled.every((code) => [0, sums.get(code)].includes(parseCount(row.written(code)) ?? NaN))
  );
}

/** A row has room for one triage and one report. */
function ordersOf(row: Row, provisional: ProvisionalLabels): Reading['orders'] {
  const label = readLabel(row);
  const site = readSite(row);
  const triage = readTriage(row);
  const report = readReport(row, label?.key);
  const [hasTriage, hasReport] = [Object.keys(triage).length > 0, Object.keys(report).length > 0];

  const marks = { ...site.fields, team: triage.team ?? report.team, at: triage.at };
  const worksite = {
    ...site.fields,
    label:
      label?.text ??
      provisional.labelFor(marks, hasTriage ? triage : site.fields.lat ? {} : report),
  };
  const written = row.written('E1');
  if (!label)
    row.note(
      'E1',
      `E1 ${written ? `holds “${written.slice(0, 80)}”` : 'is empty'}. Expected a worksite ID, such as C 6. The row was filed as ${worksite.label}.`,
    );
  const siteFaults = {
    ...site.unreadable,
    ...(!label && written && { label: written.slice(0, 200) }),
  };
  const withFaults = (own?: Record<string, string>) => {
    const unreadable = { ...own, ...siteFaults };
    return Object.keys(unreadable).length > 0 ? unreadable : undefined;
  };

  const orders: Reading['orders'] = [];
  if (hasTriage || !hasReport) {
    orders.push({
      row: row.number,
      type: 'triage.submit',
      data: { ...triage, worksite, edition, unreadable: withFaults(triage.unreadable) },
    });
  }
  if (hasReport) {
    const unreadable = hasTriage ? report.unreadable : withFaults(report.unreadable);
    orders.push({
      row: row.number,
      type: 'report.submit',
      data: { ...report, worksite, edition, unreadable },
    });
  }
  return orders;
}

/**
 * Triages go first, so that W4 knows every building before it places a report, whatever the order of
 * the rows. A later row's partial copy of a triage is dropped: with no time it would pass for a new one.
 */
function inFilingOrder(orders: Reading['orders']): Reading['orders'] {
  const triages = orders.filter((order) => order.type === 'triage.submit');
  const timed = new Map<string, object[]>();
  const flat = ({ data: { worksite, ...fields } }: (typeof triages)[number]) =>
    withoutBlanks({ ...worksite, ...fields });
  for (const order of triages) {
    const { label } = order.data.worksite;
    if (order.data.at) timed.set(label, [...(timed.get(label) ?? []), flat(order)]);
  }
  const isCopy = (order: (typeof triages)[number]) =>
    !order.data.at &&
    timed
      .get(order.data.worksite.label)
      ?.some((whole) => canonicalJson({ ...whole, ...flat(order) }) === canonicalJson(whole));
  return [
    ...triages.filter((order) => !isCopy(order)),
    ...orders.filter((order) => order.type !== 'triage.submit'),
  ];
}
