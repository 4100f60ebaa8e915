import { describe, expect, it } from 'vitest';
import { openBoard } from '@/testing/board';
import { at, HERE } from '@/testing/times';
import { saved } from '@/testing/workbook';

const SITE = [
  ['E1. Worksite ID', 'c', 6, '', 'E2. GPS Coordinates Decimal format', HERE.lat, HERE.lon],
  ['E3. Address Gül Sokak 4'],
];
const TRIAGE = [
  ...SITE,
  ['F1. Team ID', 'GER 01', 'F2. Date', '07 FEB', 'F3. Time', '09:30'],
  ['F9. Missing at the Worksite', 9, '', 'Level 3 Rapid SAR needed'],
  ['F10. How many are confirmed live?', 2],
  ['F11. Category from the matrix: →', 'B', 'Confirmed live victims', 'A', 'B'],
  ['A: Dog search', '×', 'Details: two hours'],
  ['B: Shoring', 'X'],
  ['F16. Safety: looting'],
];
const REPORT = [
  ...SITE,
  ['G1. Start date', '07', 'Feb', 'G2. Start time', '12', '00'],
  ['G3. Team ID', 'POL', '01', 'G4. 2nd Team ID', 'AAA', '00'],
  ['G7. Rescued in this period', 'two'],
  ['G16. Complete (yes or no):', 'no'],
  ['G23. Victim forms:- Ref No.s', 'C-6-1', 'c 6 / 2'],
  ['and 3'],
];
const VICTIM = [
  ...SITE,
  ['V1. Victim Number', 1, 'G3. Team ID', 'POL 01'],
  ['V2. Date of extrication', '07 FEB', 'V3. Time of extrication', 17.75 / 24],
  ['V4. Name, age etc. Zzyzx, 40'],
  ['V9. Condition of the victim', 'Live', 'x', 'Deceased', '×'],
  ['V11. Handed over to:'],
  ['Locals/family', '', 'Field hospital', 'x'],
  ['Hospital', '', 'Mortuary'],
];

function read(rows, bookType) {
  const board = openBoard();
  const { problems } = board.load(saved(rows, bookType));
  const [{ history, personal }] = board.file(board.rows()[0].id).records;
  return { board, problems, personal, ...history[0].content };
}

describe('a single form', () => {
  it.each(['xls', 'xlsx'])(
    'gives its triage from %s, with the live taken out of F9',
    (bookType) => {
      expect(read(TRIAGE, bookType)).toMatchObject({
        problems: [],
        ...{
          label: 'C-6',
          position: HERE,
          address: 'Gül Sokak 4',
          at: at('07 09:30'),
          edition: '2015',
        },
        ...{
          missing: 7,
          liveContacts: 2,
          category: 'B',
          workNeeded: ['B'],
          workEstimate: 'two hours',
          safety: 'looting',
        },
      });
    },
  );

  it('names the cell that it cannot read, and keeps the rest', () => {
    expect(read(REPORT)).toMatchObject({
      problems: [{ row: 5, column: 'B', message: expect.stringContaining('G7 holds “two”') }],
      ...{ team: 'POL-01', start: at('07 12:00'), complete: false, victims: [1, 2, 3] },
    });
  });

  it('keeps a victim’s details apart from the log', () => {
    const { board, ...victim } = read(VICTIM);
    expect(victim).toMatchObject({
      problems: [],
      condition: 'live',
      handedTo: 'field-hospital',
      at: at('07 17:45'),
      personal: { name: 'Zzyzx, 40' },
    });
    expect(JSON.stringify(board.store.log.all(board.incident.id))).not.toContain('Zzyzx');
  });

  it('files and flags a victim with no number and two conditions', () => {
    const { board, problems } = read(
      VICTIM.with(2, ['V1. Victim Number', '', 'G3. Team ID']).with(5, [
        'V9. Condition of the victim',
        'Live',
        'x',
        'Deceased',
        'x',
      ]),
    );
    expect(problems.map(({ message }) => message.slice(0, 2))).toEqual(['V1', 'V9', 'V9']);
    expect(board.rows()[0].flags).toContain('unreadable');
  });
});

describe('team fact sheets', () => {
  it('come from the single sheet, whose blank already has three marks', () => {
    const board = openBoard();
    const result = board.load(
      saved([
        ['A.0', 'Team-ID', 'ned 1'],
        ['A.1', 'Team name', 'Test team', 'A.2', 'Home country', 'Netherlands'],
        ['A.3', 'Number of persons', 65, 'A.4', 'Number of dogs', 8],
        ['A.5', 'Type', 'Light', 'x', 'Medium', '×', 'Heavy', 'X'],
        ['A.7', 'Technical', 'yes', 'X', 'no', 'x'],
        ['A.11', 'Hazmat', 'yes', '×', 'no', '×'],
        ['A.12', 'Engineers', 'yes', 'X', 'no', '×', 'Number', 2],
        ['A.16', 'Self-sufficiency', 'Water', 10, 'days', 'A.17', 'Food', 14, 'days'],
        ['A.18', 'Date', '07 Feb 2099', '', 'A.19', 'Time', '14', '30'],
        ['B.5', 'Gasoline', 40, 'B.7', 'Gas', 'Type', 'Oxygen', 'Propane'],
        ['B.6', 'Diesel', '120,5', '', '', 'Number', 4],
        ['C.10', 'Radio', 1, 4, 5, '.', 5, 'MHz'],
        ['C.11', 'Base', 'C.11 GPS Coordinates decimal format', HERE.lat, HERE.lon],
      ]),
    );
    expect(result).toMatchObject({ added: 1, problems: [] });
    expect(board.all('teams')).toMatchObject([{ id: 'NED-01', state: 'expected' }]);
    expect(board.all('teams')[0].sheet).toEqual({
      ...{
        name: 'Test team',
        country: 'Netherlands',
        persons: 65,
        dogs: 8,
        type: 'heavy',
        technicalSearch: true,
        engineers: 2,
      },
      ...{
        waterDays: 10,
        foodDays: 14,
        expectedAt: Date.parse('2099-02-07T14:30+03:00'),
        gasoline: 40,
        diesel: 120.5,
      },
      ...{ cuttingGas: 'Oxygen 4', radioFrequency: '145.5', basePosition: HERE },
    });
  });

  it('come from the summary, where C.10 is the base’s position', () => {
    const board = openBoard();
    const result = board.load(
      saved([
        ['A.0', '', 'A.1', 'A.3', 'A.5', 'A.9', 'C.10', ''],
        [
          'Team-ID',
          '',
          'Team name',
          'Persons',
          'Type',
          'Rescue',
          'GPS location [Latitude]',
          'GPS location [Longitude]',
        ],
        ['', '', '', 100, '', 1],
        ['POL', '01', '', 80, 'Heavy', 'Yes', HERE.lat, HERE.lon],
        ['', '', 'Harbour Volunteers', 'about 20', 'light', '', '±dd.dddd °'],
      ]),
    );
    expect(result).toMatchObject({ added: 2, problems: [{ row: 5, column: 'D' }] });
    expect(board.everything().teams).toMatchObject([
      { id: 'Harbour Volunteers', sheet: { type: 'light' } },
      {
        id: 'POL-01',
        state: 'available',
        sheet: { persons: 80, type: 'heavy', rescue: true, basePosition: HERE },
      },
    ]);
  });
});
