import { expect, it } from 'vitest';
import { openBoard } from '@/testing/board';
import { north } from '@/testing/times';
import { calloutsFor } from './callouts';

const LIVE = { category: 'A', liveContacts: 2 };

function calledOut(board, change) {
  const before = new Map(board.rows().map((row) => [row.id, row]));
  change();
  return calloutsFor(board.rows(), before).map(({ headline, detail }) => `${headline} ${detail}`);
}

it('calls out a live find and a rescue, and nothing routine', () => {
  const board = openBoard();
  expect(calledOut(board, () => board.triage('C-6', '07 08:00', { category: 'C' }))).toEqual([]);
  expect(calledOut(board, () => board.triage('C-6', '07 09:00', LIVE))).toEqual([
    'Live find: 2 alive C-6',
  ]);
  expect(calledOut(board, () => board.assign('C-6', '07 09:30'))).toEqual([]);
  expect(calledOut(board, () => board.victim('C-6', '07 10:00', 1))).toEqual(['1 rescued C-6']);
});

it('tells a burst of finds in one', () => {
  const board = openBoard();
  const burst = () => {
    for (const n of [1, 2, 3, 4])
      board.triage({ label: `C-${n}`, ...north(n * 300) }, '07 08:00', LIVE);
  };
  expect(calledOut(board, burst)).toEqual(['New live finds at 4 sites']);
});
