import { Refusal } from '@/domain/problem';
import { type InputFile, type Reading, type ReadOptions, UnreadableFile } from './reading';
import { readSectorOutlines } from './sector-outlines';
import { isSpreadsheet, readDelimited, readSpreadsheet, type Sheet } from './sheets';
import { decodeText } from './text';
import { readWorkbook } from './workbook';

const NOT_DATA: [signature: RegExp, what: string][] = [
  [/^%PDF/, 'a PDF'],
  [/^(?:\x89PNG|\xff\xd8\xff|GIF8)/, 'a picture'],
];

/** F1: a file is recognised by its content, never by its name. */
export function readFile(file: InputFile, options: ReadOptions): Reading {
  try {
    return recognise(file.bytes, options);
  } catch (error) {
    if (!(error instanceof UnreadableFile)) throw error;
    throw new Refusal('unreadable-file', `${file.name} ${error.message}. Nothing was imported.`);
  }
}

function recognise(bytes: Uint8Array, options: ReadOptions): Reading {
  if (isSpreadsheet(bytes)) return readSheets(readSpreadsheet(bytes), options);
  const opening = String.fromCharCode(...bytes.slice(0, 8));
  const [, what] = NOT_DATA.find(([signature]) => signature.test(opening)) ?? [];
  if (what)
    throw new UnreadableFile(
      `is ${what}, not a spreadsheet. Import the workbook that it was made from`,
    );

  const { text, warning } = decodeText(bytes, options);
  if (!text.trim()) throw new UnreadableFile('is empty');
  const reading = /^\s*\{/.test(text)
    ? readSectorOutlines(text)
    : readSheets([readDelimited(text)], options);
  if (warning) reading.warnings.push(warning);
  return reading;
}

function readSheets(sheets: Sheet[], { incident }: ReadOptions): Reading {
  const reading = readWorkbook(sheets, incident);
  if (reading) return reading;
  throw new UnreadableFile(
    'is not the USAR operations workbook: no row has its field codes (E1, F1, G1…) or its headings',
  );
}
