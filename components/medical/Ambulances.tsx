import { write } from '@/client/branch';
import { time } from '@/domain/forms/field';
import { type Move, unitFields, unitName, type UnitStatus, unitsAt } from '@/domain/medical/units';
import { FieldsDialog } from '../forms/FieldsDialog';
import { closeDialog, openDialog } from '../ui/Dialog';
import { Age } from '../ui/Time';
import { Clock } from './ColumnValue';
import type { SceneView } from './context';
import { moveUnit, nowIso } from './edits';

function signIn({ scene, branch }: SceneView): void {
  const agencies = [...new Set(branch.units.flatMap(({ agency }) => agency ?? []))];
  openDialog(
    <FieldsDialog
      title="Sign an ambulance in"
      action="Sign in"
      fields={{ ...unitFields, agency: { ...unitFields.agency, suggestions: agencies } }}
      initial={{ mode: 'ground' }}
      required={['callSign']}
      onSubmit={(unit) =>
        write(
          { type: 'unit.move', data: { ...unit, scene: scene.id, way: 'in', at: nowIso() } },
          `${unitName(unit)} into staging`,
        )
      }
    />,
  );
}

function editKind(unit: UnitStatus): void {
  openDialog(
    <FieldsDialog
      title={unit.name}
      action="Save"
      fields={{ level: unitFields.level, mode: unitFields.mode }}
      initial={unit}
      onSubmit={(_values, changed) =>
        write({ type: 'unit.correct', data: { ...changed, unit: unit.name } }, unit.name)
      }
    />,
  );
}

function MoveTime({ unit, move }: { unit: string; move?: Move }) {
  if (!move) return <span className="muted">–</span>;
  const label = move.way === 'in' ? 'Into staging' : 'Out of staging';
  const save = (at: string | null) =>
    write({ type: 'unit.correct', data: { unit, move: move.id, at } }, unit);
  const correct = () =>
    openDialog(
      <FieldsDialog
        title={unit}
        action="Save"
        fields={{ at: time({ section: label, label }) }}
        initial={move}
        required={['at']}
        actions={
          <button type="button" onClick={() => void save(null).then(closeDialog)}>
            It did not happen
          </button>
        }
        onSubmit={({ at }) => save(at)}
      />,
    );
  return (
    <button className="link" onClick={correct}>
      <span className="unseen">{label} </span>
      <Clock at={move.at} />
    </button>
  );
}

const STATES = { staging: 'In staging', loading: 'Loading', away: 'Away' };

/** ICS-MC-310 */
export function Ambulances({ view }: { view: SceneView }) {
  const units = unitsAt(view.scene.id, view.branch.units, view.branch.patients);
  // By name, so that signing one out does not bring another under the finger.
  const items = units.toSorted((a, b) => a.name.localeCompare(b.name, 'en', { numeric: true }));
  const waiting = (level: string) =>
    units.filter((unit) => unit.state === 'staging' && unit.level === level).length;
  return (
    <>
      <div className="flow">
        <button className="primary" onClick={() => signIn(view)}>
          + Sign in an ambulance
        </button>
        <p>
          <b>{units.filter(({ state }) => state === 'staging').length} in staging</b>
          {waiting('als') + waiting('bls') > 0 && `: ${waiting('als')} ALS, ${waiting('bls')} BLS`}
        </p>
      </div>
      {items.length === 0 && (
        <p className="empty">No ambulances yet. Sign each one in as it comes into staging.</p>
      )}
      <div className="scroll" hidden={items.length === 0}>
        <table aria-label="Ambulances">
          <thead>
            <tr>
              {['Agency', 'Unit', 'Kind', 'Now', 'Into and out of staging, each trip', 'Sign'].map(
                (heading) => (
                  <th key={heading}>{heading}</th>
                ),
              )}
            </tr>
          </thead>
          <tbody>
            {items.map((unit) => {
              const { id, name, agency, callSign, level, mode, state, trips } = unit;
              const since = trips.at(-1)?.out ?? trips.at(-1)?.in;
              return (
                <tr key={id} aria-label={name}>
                  <td dir="auto">{agency}</td>
                  <th scope="row" dir="auto">
                    {callSign}
                  </th>
                  <td>
                    <button className="link" onClick={() => editKind(unit)}>
                      {[level?.toUpperCase(), mode].filter(Boolean).join(', ') || 'Unknown'}
                    </button>
                  </td>
                  <td>
                    <b className={state === 'staging' ? 'good' : ''}>{STATES[state]}</b>{' '}
                    <span className="fine">{since && <Age since={since.at} />}</span>
                  </td>
                  <td>
                    {trips.map((trip) => (
                      <p key={(trip.in ?? trip.out)?.id} className="flow">
                        <MoveTime unit={name} move={trip.in} /> to{' '}
                        <MoveTime unit={name} move={trip.out} />{' '}
                        <span className="fine">
                          {trip.patients
                            .map(({ line }) => line)
                            .sort((a, b) => a - b)
                            .map((line) => `No. ${line}`)
                            .join(', ')}
                        </span>
                      </p>
                    ))}
                  </td>
                  <td>
                    <button
                      onClick={() =>
                        void moveUnit(unit, view.scene.id, state === 'staging' ? 'out' : 'in')
                      }
                    >
                      {state === 'staging' ? 'Sign out' : 'Back in staging'}
                    </button>
                  </td>
                </tr>
              );
            })}
          </tbody>
        </table>
      </div>
    </>
  );
}
