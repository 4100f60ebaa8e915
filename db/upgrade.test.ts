import { expect, it } from 'vitest';
import { authenticate } from '@/server/access/links';
import { boardOf, openBoard, scratchStore } from '@/testing/board';
import { releasedFolder } from '@/testing/released';

it('opens the first release’s data whole, with a history that replays to the same board', async () => {
  const { folder, token } = releasedFolder(1);
  const store = scratchStore(folder);
  const board = boardOf(store, store.incidents.bySlug('quake'));
  expect(authenticate(store, token).role).toBe('coordinator');
  // The first triage named no edition, and came while the incident's was 2015.
  expect(board.rows()).toMatchObject([
    { category: 'D', edition: '2015', outlook: 'possible' },
    { edition: '2020', rescued: 1, urgent: true },
  ]);

  const other = openBoard({ edition: '2020', exercise: true });
  other.load(await board.save('archive', { personal: true }));
  expect(other.rows()).toEqual(board.rows());
  expect(other.file(board.row('A-2').id).records.map(({ personal }) => personal)).toContainEqual({
    name: 'Test Name',
  });
});
