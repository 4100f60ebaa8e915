import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { contains } from '@/domain/geography';
import { distance } from '@/domain/position';
import { openBoard } from '@/testing/board';
import { hasReference, reference } from '@/testing/reference';

const sample = (name) => readFileSync(reference('samples', name));

describe.runIf(hasReference)('the official workbook, filled in', () => {
  it.each([
    [['day4.xlsx'], 'day4', 0.01],
    [['day4.xls'], 'day4', 0.01],
    [['day4.ods'], 'day4', 0.01],
    [['day4.csv'], 'day4', 10],
    [['day4-as-typed.xlsx'], 'day4', 1],
    [['day2.xlsx'], 'day2', 0.01],
    [['day2.xlsx', 'day4.xlsx'], 'day4', 0.01],
    [['day4.xlsx', 'day2.xlsx'], 'day4', 0.01],
    [['day4.csv', 'day4-as-typed.xlsx', 'day4.ods'], 'day4', 10],
  ])('%j gives the result of %s', (files, day, metres) => {
    const board = openBoard();
    for (const file of files) expect(board.load(sample(file)).problems).toEqual([]);
    const expected = JSON.parse(sample(`${day}.expected.json`));
    expect(board.summary()).toMatchObject(expected.summary);
    for (const row of board.rows()) {
      const { lat, lon, ...figures } = expected.worksites[row.label];
      expect(row).toMatchObject(figures);
      expect(distance(row, { lat, lon })).toBeLessThan(metres);
      expect(['live-untasked', 'report-overdue', 'possible-duplicate']).toEqual(
        expect.arrayContaining(row.flags),
      );
    }
  });

  it('F4: every other copy of day 4 adds nothing to it', () => {
    const board = openBoard();
    board.load(sample('day4.xlsx'));
    for (const file of ['day4.xlsx', 'day4.xls', 'day4.ods', 'day4.csv', 'day4-as-typed.xlsx']) {
      expect(board.load(sample(file)), file).toMatchObject({
        added: 0,
        corrected: 0,
        unchanged: 534,
      });
    }
  });

  it('problems.xlsx drops no row, and flags each that needs a person', () => {
    const board = openBoard();
    expect(board.load(sample('problems.xlsx')).problems).toMatchObject([
      { row: 12, column: 'U' },
      { row: 19, column: 'A' },
    ]);
    const flagged = (...flags) => ({ flags: expect.arrayContaining(flags) });
    expect(board.rows()).toMatchObject([
      { label: expect.stringMatching(/^\?-/), ...flagged('unreadable') },
      { label: 'A-1', ...flagged('same-label') },
      { label: 'A-1', ...flagged('same-label') },
      { status: 'completed', outlook: 'confirmed', ...flagged('live-unaccounted') },
      { status: 'pending', ...flagged('live-untasked') },
      {
        concerns: expect.arrayContaining([
          expect.objectContaining({ code: 'far-away', remedy: 'swap' }),
        ]),
      },
      flagged('unplaced'),
      { outlook: 'confirmed', liveContacts: null, ...flagged('unreadable') },
      { outlook: 'confirmed', ...flagged('category-mismatch') },
      { status: 'active', category: null, ...flagged('unplaced') },
      { address: '=1+1 <b>Gül</b> & "Lale" Apt.' },
    ]);
    expect(board.load(sample('problems.xlsx'))).toMatchObject({ added: 0, corrected: 0 });
  });

  it('the blank workbook holds nothing', () => {
    const result = openBoard().load(
      readFileSync(reference('data/insarag/USAR_Operations_Management_Tool.xlsx')),
    );
    expect(result).toMatchObject({ added: 0, problems: [], warnings: [] });
  });

  it('every site lies in the outline of its label’s sector', () => {
    const board = openBoard();
    board.load(sample('day4.xlsx'));
    expect(board.load(sample('sectors.geojson'))).toMatchObject({
      added: 6,
      problems: [],
      flagged: [],
    });
    const outlines = Object.fromEntries(
      board.all('sectors').map(({ name, outline }) => [name, outline]),
    );
    expect(board.rows().filter((row) => !contains(outlines[row.sector], row))).toEqual([]);
  });
});
