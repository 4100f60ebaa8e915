import { write } from '@/client/branch';
import {
  capacityFields,
  hospitalFields,
  type HospitalLoad,
  hospitalLoads,
  roomAt,
  TREATED,
} from '@/domain/medical/hospitals';
import { FieldsDialog } from '../forms/FieldsDialog';
import { closeDialog, openDialog } from '../ui/Dialog';
import { Category } from './Category';
import type { SceneView } from './context';
import styles from './medical.module.css';

function addHospital(): void {
  openDialog(
    <FieldsDialog
      title="Add a hospital"
      action="Add"
      fields={hospitalFields}
      required={['name']}
      onSubmit={({ name }, changed) =>
        write({ type: 'hospital.save', data: { ...changed, name } }, name)
      }
    />,
  );
}

function editHospital(load: HospitalLoad): void {
  const { name } = load;
  const remove = () =>
    void write({ type: 'hospital.remove', data: { name } }, name).then(closeDialog);
  openDialog(
    <FieldsDialog
      title={name}
      action="Save"
      fields={capacityFields}
      initial={load}
      actions={
        TREATED.every((category) => load.sent[category] === 0) && (
          <button type="button" onClick={remove}>
            Remove
          </button>
        )
      }
      onSubmit={(_values, changed) =>
        write({ type: 'hospital.save', data: { ...changed, name } }, name)
      }
    />,
  );
}

export function Hospitals({ view: { branch } }: { view: SceneView }) {
  const loads = hospitalLoads(branch.hospitals, branch.patients);
  return (
    <section className="card stack" aria-label="Hospitals">
      <div className="row">
        <h3 className="grow">Hospitals</h3>
        <button onClick={addHospital}>Add a hospital</button>
      </div>
      {loads.length === 0 && (
        <p className="muted">
          Ask the Disaster Control Facility (DCF) how many each hospital can take, and add them
          here.
        </p>
      )}
      {loads.length > 0 && (
        <table className={styles.figures}>
          <thead>
            <tr>
              <th>From all scenes</th>
              {TREATED.map((category) => (
                <th key={category}>
                  <Category category={category} />
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {loads.map((load) => (
              <tr key={load.id}>
                <th scope="row">
                  <button className="link" dir="auto" onClick={() => editHospital(load)}>
                    {load.name}
                  </button>
                </th>
                {TREATED.map((category) => {
                  const room = roomAt(load, category);
                  return (
                    <td
                      key={category}
                      className={room !== null && room < 0 ? styles.fault : undefined}
                    >
                      {load.sent[category]} sent of {load[category] ?? '?'}
                      {room !== null && (
                        <b className={room <= 0 ? 'warn' : ''}>
                          , {room < 0 ? `⚠ ${-room} over` : `${room} left`}
                        </b>
                      )}
                    </td>
                  );
                })}
              </tr>
            ))}
          </tbody>
        </table>
      )}
    </section>
  );
}
