import type { Code } from '../workbook/columns';
import type { Printed } from './boxes';

export type FormCode = Code | `V${number}` | 'completedBy' | 'completedByPosition';

/**
 * The last words of each printed label, where it has no colon to end it. People type into the label's
 * own cell, so whatever follows these is theirs.
 */
const LAST_WORDS: Partial<Record<FormCode, RegExp>> = {
  E1: /\bid\b/i,
  E2: /\bformat\b|victim location/i,
  E3: /address/i,
  F1: /\bid\b/i,
  F2: /date/i,
  F3: /time/i,
  F4: /\buse\b/i,
  F5: /type/i,
  F6: /area/i,
  F7: /floors/i,
  F8: /basements/i,
  F9: /worksite/i,
  F10: /live\?/i,
  F11: /matrix/i,
  F12: /\(%\)/,
  F14: /worksite\?/i,
  G1: /date/i,
  G2: /time/i,
  G3: /\bid\b/i,
  G4: /\bid\b/i,
  G5: /carried out/i,
  G6: /progress\?/i,
  G7: /period/i,
  G8: /period/i,
  G10: /\bsite\b/i,
  G13: /date/i,
  G14: /time/i,
  G15: /number/i,
  G17: /worksite/i,
  G18: /progress/i,
  G21: /date/i,
  G22: /time/i,
  G23: /no\.?s\b/i,
  V1: /number/i,
  V2: /extrication/i,
  V3: /extrication/i,
  V4: /etc\./i,
  V5: /level/i,
  V6: /structure/i,
  V8: /extrication/i,
  V9: /victim/i,
  V10: /victim/i,
  V13: /extrication\)/i,
};

const RUNS_ON: FormCode[] = ['V7', 'V11', 'G23'];

const UNCODED: [RegExp, FormCode][] = [
  [/^details\s*:/i, 'F15'],
  [/^(?:(?:form )?completed by:?\s*name:?|name\s*:)/i, 'completedBy'],
  [/^title\s*\/\s*position:?/i, 'completedByPosition'],
];

/** The triage matrix, which stands beside the boxes, and the headings between them. */
const NOTES =
  /^(?:level \d (?:rapid|full) sar|confirmed live victims|unknown victims and|(?:form )?completed by|operational reporting period|estimated completion of|sketch (?:plan )?of|indicate main work|or$)/i;

const after = (text: string, end: RegExp) => {
  const match = end.exec(text);
  return match ? text.slice(match.index + match[0].length).replace(/^[\s:→]+/, '') : '';
};

export function printedOnForm(text: string): Printed<FormCode> | undefined {
  const [, work] = /^([A-F]): ?(?:dog|shoring|breaking|lifting|rope|medical)/i.exec(text) ?? [];
  if (work) return { code: `F15${work.toUpperCase()}` as FormCode };

  const [, stated, label = ''] = /^([EFGV]\d{1,2})\.\s+(\S.*)$/is.exec(text) ?? [];
  if (!stated) {
    const [start, code] = UNCODED.find(([pattern]) => pattern.test(text)) ?? [];
    if (start && code) return { code, rest: after(text, start) };
    return NOTES.test(text) ? { code: null } : undefined;
  }
  const code = stated.toUpperCase() as FormCode;
  if (code === 'F15') return { code: null };
  return {
    code: code === 'E2' && /other format/i.test(label) ? 'E2b' : code,
    rest: after(label, LAST_WORDS[code] ?? /:/),
    below: RUNS_ON.includes(code),
  };
}
