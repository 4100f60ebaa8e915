import { write } from '@/client/branch';
import {
  type LedgerLine,
  ledgerOf,
  type Movement,
  MOVEMENTS,
  type Stock,
  stockOf,
  supplyFields,
} from '@/domain/medical/supplies';
import { fold } from '@/domain/text';
import { FieldsDialog } from '../forms/FieldsDialog';
import { PrintLink } from '../paper/PrintLink';
import { openDialog } from '../ui/Dialog';
import { Clock } from './ColumnValue';
import type { SceneView } from './context';
import { nowIso } from './edits';
import styles from './medical.module.css';

const ACTIONS = { issue: 'Issue', restock: 'Take back', return: 'Return to source' } as const;

function enter(scene: string, stock: Stock[], corrected?: LedgerLine): void {
  const known = (name: 'source' | 'item') => ({
    ...supplyFields[name],
    suggestions: [...new Set(stock.map((lot) => lot[name]))],
  });
  openDialog(
    <FieldsDialog
      title={corrected ? `Correct entry ${corrected.number}` : 'Supplies received'}
      action="Save entry"
      fields={{
        ...supplyFields,
        source: known('source'),
        item: known('item'),
        note: { ...supplyFields.note, label: corrected ? 'Reason, or note' : 'Note' },
      }}
      initial={corrected}
      required={['source', 'item', 'quantity']}
      onSubmit={({ at, ...values }) =>
        write(
          {
            type: 'supply.record',
            data: {
              ...values,
              at: at ?? nowIso(),
              scene,
              movement: corrected?.movement ?? 'receipt',
              corrects: corrected?.id,
            },
          },
          values.item,
        )
      }
    >
      {corrected && (
        <p className="muted">
          The original stays on the form, struck through. A quantity of 0 cancels it.
        </p>
      )}
    </FieldsDialog>,
  );
}

function move(
  scene: string,
  { source, item, unit, onHand }: Stock,
  movement: Movement & keyof typeof ACTIONS,
): void {
  openDialog(
    <FieldsDialog
      title={`${ACTIONS[movement]}: ${item}`}
      action="Save entry"
      fields={{
        quantity: { ...supplyFields.quantity, unit, help: `${onHand} on hand, from ${source}.` },
        note: supplyFields.note,
      }}
      required={['quantity']}
      onSubmit={(values) =>
        write(
          {
            type: 'supply.record',
            data: { ...values, scene, movement, source, item, unit, at: nowIso() },
          },
          item,
        )
      }
    />,
  );
}

const headings = (...names: string[]) => (
  <thead>
    <tr>
      {names.map((name) => (
        <th key={name}>{name}</th>
      ))}
    </tr>
  </thead>
);

/** ICS-MC-312 */
export function Supplies({ view: { branch, scene } }: { view: SceneView }) {
  const ledger = ledgerOf(scene.id, branch.supplies);
  const stock = stockOf(ledger);
  const sources = [...new Map(stock.map(({ source }) => [fold(source), source])).values()];
  return (
    <>
      <div className="flow">
        <button className="primary" onClick={() => enter(scene.id, stock)}>
          + Supplies received
        </button>
        {sources.map((source) => (
          <PrintLink key={source} view={{ what: 'medical', kind: '312', scene: scene.id, source }}>
            Statement for {source}
          </PrintLink>
        ))}
      </div>
      {ledger.length === 0 ? (
        <p className="empty">
          Nothing yet. Enter everything that arrives: only what is listed here is reimbursed.
        </p>
      ) : (
        <>
          <h3>Stock on hand</h3>
          <div className="scroll">
            <table aria-label="Stock on hand">
              {headings(
                'Type',
                'Source',
                'Marking',
                'Received',
                'Used',
                'Returned',
                'On hand',
                'Enter',
              )}
              <tbody>
                {stock.map((lot) => (
                  <tr key={lot.id}>
                    <th scope="row" dir="auto">
                      {lot.item}
                    </th>
                    {[
                      lot.source,
                      lot.markings.join(', '),
                      lot.received,
                      lot.used,
                      lot.returned,
                    ].map((value, index) => (
                      <td key={index} dir="auto">
                        {value}
                      </td>
                    ))}
                    <td className={lot.onHand < 0 ? styles.fault : undefined}>
                      <b>{lot.onHand}</b> {lot.unit}{' '}
                      {lot.onHand < 0 && <b className="warn">⚠ A receipt is missing</b>}
                    </td>
                    <td>
                      <span className="flow">
                        {(Object.keys(ACTIONS) as (keyof typeof ACTIONS)[]).map((movement) => (
                          <button key={movement} onClick={() => move(scene.id, lot, movement)}>
                            {ACTIONS[movement]}
                          </button>
                        ))}
                      </span>
                    </td>
                  </tr>
                ))}
              </tbody>
            </table>
          </div>
          <h3>Entries</h3>
          <div className="scroll">
            <table aria-label="Entries">
              {headings(
                'No.',
                'Time',
                'Entry',
                'Source',
                'Type',
                'Quantity',
                'Marking or note',
                'By',
                'Change',
              )}
              <tbody>
                {ledger.map((entry) => (
                  <tr key={entry.id} className={entry.stands ? undefined : styles.struck}>
                    <th scope="row">{entry.number}</th>
                    <td>
                      <Clock at={entry.at} />
                    </td>
                    {[
                      MOVEMENTS[entry.movement],
                      entry.source,
                      entry.item,
                      `${entry.quantity} ${entry.unit ?? ''}`,
                      [entry.marking, entry.note].filter(Boolean).join('. '),
                      entry.by,
                    ].map((value, index) => (
                      <td key={index} dir="auto">
                        {value}
                      </td>
                    ))}
                    <td>
                      {entry.stands ? (
                        <button className="link" onClick={() => enter(scene.id, stock, entry)}>
                          Correct
                        </button>
                      ) : (
                        'Corrected'
                      )}
                    </td>
                  </tr>
                ))}
              </tbody>
            </table>
          </div>
        </>
      )}
    </>
  );
}
