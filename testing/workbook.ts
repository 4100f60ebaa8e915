import * as XLSX from '@e965/xlsx';
import Papa from 'papaparse';

/** Code, heading and the placeholder of each of its cells, in the order of the operations workbook. */
const COLUMNS = [
  ['E1', 'Worksite Id', '', ''],
  ['E2', 'GPS - Coordinates', '±dd.dddd °', '±ddd.dddd °'],
  ['E2b', 'Alternative Coordinates', '', ''],
  ['E3', 'Street', ''],
  ['F1', 'Assessment Team Id.', 'AAA', '00'],
  ['F2', 'Date of assessment', 'DD', 'MMM'],
  ['F3', 'Time of assessment', 'hh', 'mm'],
  ['F7', 'No. of floors', ''],
  ['F9', 'Total no. missing persons', ''],
  ['F10', 'No. of live contacts', ''],
  ['F11', 'Triage Category', ''],
  ['F12', 'Degree of damage %', ''],
  ['F14', 'Unusual hazards', ''],
  ['F15', 'A', ''],
  ['F15B', 'B', ''],
  ['F15C', 'C', ''],
  ['G1', 'Reporting Period: Start date', 'DD', 'MMM'],
  ['G2', 'Start time', 'hh', 'mm'],
  ['G3', 'Assigned Team ID', 'AAA', '00'],
  ['G4', '2nd Assigned Team ID', '', '00'],
  ['G6', 'Level status', ''],
  ['G7', 'Live rescues completed', ''],
  ['G8', 'Dead persons recovered', ''],
  ['G13', 'End date', 'DD', 'MMM'],
  ['G14', 'End time', 'hh', 'mm'],
  ['G15', 'Report number', ''],
  ['G16', 'Assignment completed or in progress', ''],
  ['G17', 'Total missing persons remaining', ''],
  ['G18', 'Confirmed live contacts or rescues remaining', ''],
  ['G23', 'Victim Reference Number', '', '', ''],
];

const PRINTED_CODE = { E2b: 'E2', F15B: '', F15C: '' };
const SUBHEADINGS = { E2: ['Lat (N/S)', 'Long (E/W)'], E2b: ['Lat (N/S)', 'Long (E/W)'], G7: [0] };

const across = (cellsOf) =>
  COLUMNS.flatMap(([code, heading, ...blanks]) =>
    blanks.map(
      (blank, index) => cellsOf(code, heading)[index] ?? (cellsOf.keepsBlanks ? blank : ''),
    ),
  );

/** A workbook's rows. Each given row maps field codes to a cell, or to a list of cells. */
export function workbookRows(rows) {
  return [
    ['USAR Operations Management tool'],
    [],
    [],
    across((code) => [PRINTED_CODE[code] ?? code]),
    across((_code, heading) => [heading]),
    across((code) => SUBHEADINGS[code] ?? []),
    ...[...rows, {}, {}].map((row) =>
      across(Object.assign((code) => [row[code]].flat(), { keepsBlanks: true })),
    ),
  ];
}

export function saved(rows, bookType = 'xlsx', edit = () => {}) {
  const book = XLSX.utils.book_new();
  const sheet = XLSX.utils.aoa_to_sheet(rows);
  edit(sheet);
  XLSX.utils.book_append_sheet(
    book,
    XLSX.utils.aoa_to_sheet([['Guidance'], ['E1', 'The ID']]),
    'Notes',
  );
  XLSX.utils.book_append_sheet(book, sheet, 'Operations');
  return XLSX.write(book, { type: 'buffer', bookType });
}

export const xlsx = (rows) => saved(workbookRows(rows));
export const csv = (rows, options) => Papa.unparse(workbookRows(rows), options);

export const TRIAGED = {
  E1: ['A', 1],
  E2: [37.5771, 36.9262],
  E3: 'İnönü Caddesi',
  F1: ['GER', '01'],
  F2: ['07', 'Feb'],
  F3: ['09', '30'],
  F9: 5,
  F10: 2,
  F11: 'A',
};

export const REPORTED = {
  E1: ['A', 1],
  G1: ['07', 'Feb'],
  G2: ['12', '00'],
  G3: ['POL', '01'],
  G7: 1,
  G8: 0,
  G13: ['07', 'Feb'],
  G14: ['20', '00'],
  G15: 1,
  G16: 'In Progress',
  G17: 3,
  G18: 1,
};
