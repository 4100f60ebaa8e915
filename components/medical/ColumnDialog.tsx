import { type ReactNode, useState } from 'react';
import { now } from '@/client/board';
import { hospitalLoads, roomAt } from '@/domain/medical/hospitals';
import {
  type Column,
  type ColumnChanges,
  clashingColumns,
  isCounted,
  MODES,
  nameOf,
  type Patient,
  stageOf,
  standingEdits,
  tagKey,
  TRIAGE,
} from '@/domain/medical/patient';
import { type UnitStatus, unitsAt } from '@/domain/medical/units';
import { capitalised } from '@/domain/text';
import { MINUTE } from '@/domain/time';
import { FieldsDialog } from '../forms/FieldsDialog';
import { closeDialog, Dialog, DialogActions, openDialog } from '../ui/Dialog';
import { toast } from '../ui/Toasts';
import { ColumnValue, EditLine } from './ColumnValue';
import type { SceneView } from './context';
import { editPatient, fieldOf, moveUnit } from './edits';
import styles from './medical.module.css';

const ETA_MINUTES = [5, 10, 15, 20, 30, 45, 60, 90];

interface Props {
  view: SceneView;
  patient: Patient;
  column: Column;
}

/** The dialog holds the line as it was when it opened, which is what its edit then replaces. */
export const editColumn = (props: Props) => openDialog(<ColumnDialog {...props} />);

function ColumnDialog(props: Props) {
  const { view, patient, column } = props;
  const [companions, setCompanions] = useState<Patient[]>([]);
  const title = `Patient ${patient.line}: ${column === 'tag' ? 'Tag and name' : fieldOf(column).label}`;

  function set(changes: ColumnChanges, warning?: string | false) {
    closeDialog();
    for (const each of [patient, ...companions]) void editPatient(each, changes);
    if (warning) toast({ text: warning, failure: true });
  }
  const option = (
    changes: ColumnChanges,
    label: ReactNode,
    more: { className?: string; warning?: string | false; also?: () => unknown } = {},
  ) => (
    <button
      key={JSON.stringify(changes)}
      type="button"
      className={more.className}
      onClick={() => {
        more.also?.();
        set(changes, more.warning);
      }}
    >
      {label}
    </button>
  );

  function unitOption(unit: UnitStatus) {
    const aboard = unit.trips.at(-1)?.patients.length ?? 0;
    const facts = [
      unit.level?.toUpperCase(),
      unit.mode === 'air' && 'air',
      unit.state === 'staging' ? 'in staging' : `loading, ${aboard} aboard`,
    ];
    const label = (
      <>
        {unit.name} <small>{facts.filter(Boolean).join(', ')}</small>
      </>
    );
    const also = () => unit.state === 'staging' && moveUnit(unit, view.scene.id, 'out');
    return option(
      { unit: unit.name, ...(!patient.mode && unit.mode && { mode: unit.mode }) },
      label,
      { also },
    );
  }

  const options: Partial<Record<Column, () => ReactNode[]>> = {
    category: () =>
      TRIAGE.map((category) =>
        option({ category }, capitalised(category), { className: styles[category] }),
      ),
    mode: () => MODES.map(([mode, label]) => option({ mode }, label)),
    injury: () =>
      patient.injury
        ? []
        : (fieldOf('injury').suggestions ?? []).map((injury) => option({ injury }, injury)),
    eta: () =>
      ETA_MINUTES.map((minutes) => option({ eta: now() + minutes * MINUTE }, `In ${minutes} min`)),
    scene: () => view.branch.scenes.map(({ id, name }) => option({ scene: id }, name)),
    unit: () =>
      unitsAt(view.scene.id, view.branch.units, view.branch.patients)
        .filter(({ state }) => state !== 'away')
        .map(unitOption),
    hospital: () =>
      hospitalLoads(
        view.branch.hospitals,
        view.branch.patients.filter(({ id }) => id !== patient.id),
      ).map((load) => {
        const room = roomAt(load, patient.category);
        const isFull = room !== null && room <= 0;
        const note =
          room === null
            ? 'room unknown'
            : isFull
              ? `⚠ full for ${patient.category}`
              : `room for ${room} ${patient.category}`;
        const warning =
          isFull &&
          `${load.name} has now been sent more ${patient.category} patients than it can take. Check with the DCF.`;
        return option(
          { hospital: load.name },
          <>
            {load.name} <small className={isFull ? 'warn' : ''}>{note}</small>
          </>,
          { warning },
        );
      }),
  };
  const offered = options[column]?.() ?? [];
  const top = (
    <>
      <Clashes {...props} onChoose={set} />
      {column === 'unit' && <Companions {...props} chosen={companions} onChange={setCompanions} />}
      {offered.length > 0 && <div className={styles.choices}>{offered}</div>}
      {column === 'unit' && offered.length === 0 && (
        <p className="muted">
          No ambulance is in staging. Sign one in under Ambulances, or type its name.
        </p>
      )}
      {column === 'category' && (
        <ol className="stack tight fine" aria-label="Triage history">
          {patient.edits
            .filter(({ changes }) => changes.category)
            .map((edit) => (
              <EditLine key={edit.id} {...{ view, patient, edit }} only="category" />
            ))}
        </ol>
      )}
    </>
  );

  if (['category', 'mode', 'scene', 'victim', 'struckAt'].includes(column))
    return (
      <Dialog title={title}>
        {top}
        <DialogActions />
      </Dialog>
    );

  const typed: Column[] = column === 'tag' ? ['tag', 'name'] : [column];
  async function save(changed: Record<string, unknown>) {
    const isTime = fieldOf(column).type === 'time';
    const changes = Object.fromEntries(
      Object.entries(changed).map(([name, value]) => [
        name,
        isTime && value ? Date.parse(String(value)) : value,
      ]),
    ) as ColumnChanges;
    const key = tagKey(changes.tag ?? '');
    const other =
      key &&
      view.branch.patients.find(
        (each) => each.id !== patient.id && isCounted(each) && tagKey(each.tag ?? '') === key,
      );
    if (Object.keys(changes).length > 0)
      set(changes, !!other && `Patient ${other.line} has that tag too. Both lines are flagged.`);
  }
  return (
    <FieldsDialog
      title={title}
      action="Save"
      fields={Object.fromEntries(
        typed.map((name) => [name, { ...fieldOf(name), code: undefined, suggestions: undefined }]),
      )}
      initial={{ ...patient, name: nameOf(patient, view.namesOf(patient)) }}
      quiet={offered.length > 0}
      actions={
        patient[column] !== undefined && column !== 'tag' && option({ [column]: null }, 'Clear')
      }
      onSubmit={(_values, changed) => save(changed)}
    >
      {top}
    </FieldsDialog>
  );
}

function Clashes({
  view,
  patient,
  column,
  onChoose,
}: Props & { onChoose: (changes: ColumnChanges) => void }) {
  const names = view.namesOf(patient);
  const shown = clashingColumns(patient, names).filter(
    (each) => each === column || (column === 'tag' && each === 'name'),
  );
  return shown.map((clashing) => (
    <div key={clashing} className="notice stack tight" role="group" aria-label="Clash">
      <b>Two people set this without knowing of each other. Which is right?</b>
      {standingEdits(patient.edits, clashing).map(({ id, by, changes }) => (
        <button
          key={id}
          type="button"
          onClick={() =>
            onChoose({
              [clashing]: clashing === 'name' ? (names?.byEdit[id] ?? null) : changes[clashing],
            })
          }
        >
          <ColumnValue {...{ view, patient }} column={clashing} values={changes} />{' '}
          <small>from {by}</small>
        </button>
      ))}
    </div>
  ));
}

/** Others who are ready for the same hospital, and can go in the same ambulance. */
function Companions({
  view,
  patient,
  chosen,
  onChange,
}: Props & { chosen: Patient[]; onChange: (chosen: Patient[]) => void }) {
  const others = view.patients.filter(
    (each) =>
      each.id !== patient.id &&
      isCounted(each) &&
      stageOf(each) === 'ready' &&
      !each.unit &&
      each.hospital === patient.hospital,
  );
  return (
    others.length > 0 && (
      <fieldset className="flow">
        <legend className="fine">Load with</legend>
        {others.map((other) => (
          <label key={other.id} className="button">
            <input
              type="checkbox"
              checked={chosen.includes(other)}
              onChange={({ target }) =>
                onChange(
                  target.checked ? [...chosen, other] : chosen.filter((each) => each !== other),
                )
              }
            />
            No. {other.line}, {other.category}
          </label>
        ))}
      </fieldset>
    )
  );
}
