import * as XLSX from '@e965/xlsx';
import { xlsx } from '../testing/workbook';
import { Incident, triageRow } from './incident.js';
import { inTurn, median, peakMemory, range, timed } from './measure.js';

const workbookOf = (rows) => xlsx(range(rows).map(triageRow));

/** As the page does it: a preview, here on a server that has just started, and then the import. */
const importing = (body, rows) =>
  Incident.of(0, async (incident) => {
    const send = (query) =>
      timed(async () => {
        const { added } = await incident.api(`/imports?${query}`, { method: 'POST', body });
        if (added !== rows) throw new Error(`Only ${added} of ${rows} rows were imported.`);
      });
    return {
      preview: await send('name=bench.xlsx&dryRun=true'),
      time: await send('name=bench.xlsx'),
      memory: peakMemory(incident.server.pid),
    };
  });

export async function* imports() {
  const book = workbookOf(5000);
  const runs = await inTurn(3, async () => ({
    ...(await importing(book, 5000)),
    parsing: await timed(() => XLSX.read(book, { dense: true })),
  }));
  const [preview, time, memory, parsing] = ['preview', 'time', 'memory', 'parsing'].map((name) =>
    median(runs.map((run) => run[name])),
  );
  yield { name: 'Import of 5,000 rows', unit: 'ms', value: time, baseline: parsing, atMost: 3 };
  yield { name: 'Its preview, on a new thread', unit: 'ms', value: preview, baseline: parsing };

  const large = await importing(workbookOf(50_000), 50_000);
  const name = 'Import of 50,000 rows against 5,000';
  yield { name: `${name}, time`, unit: 'ms', value: large.time, baseline: time, atMost: 12 };
  yield { name: `${name}, memory`, unit: 'MB', value: large.memory, baseline: memory, atMost: 12 };
}
