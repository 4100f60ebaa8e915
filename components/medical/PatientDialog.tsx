import { now } from '@/client/board';
import { type ColumnChanges, isCounted, type Patient, stageOf } from '@/domain/medical/patient';
import { closeDialog, Dialog, DialogActions, openDialog } from '../ui/Dialog';
import { editColumn } from './ColumnDialog';
import { EditLine } from './ColumnValue';
import { useScene } from './context';
import { editPatient } from './edits';
import { Whereabouts } from './Whereabouts';

export const openPatient = ({ id }: Patient) => openDialog(<PatientDialog id={id} />);

/** A line's whole history, and what is seldom done to one. */
function PatientDialog({ id }: { id: string }) {
  const view = useScene();
  const patient = view?.branch.patients.find((each) => each.id === id);
  if (!view || !patient) return null;
  const set = (changes: ColumnChanges) => void editPatient(patient, changes).then(closeDialog);
  const stage = stageOf(patient);
  return (
    <Dialog title={`Patient ${patient.line}`}>
      <p>
        <Whereabouts
          patient={patient}
          scene={view.branch.scenes.find((scene) => scene.id === patient.scene)?.name}
        />
      </p>
      {view.twice.victim.has(id) && (
        <p className="notice">Another line is the same rescued person. Strike one of them out.</p>
      )}
      <div className="flow">
        {isCounted(patient) && (stage === 'scene' || stage === 'ready') && (
          <button onClick={() => set({ releasedAt: now() })}>Treated and released here</button>
        )}
        {stage === 'released' && (
          <button onClick={() => set({ releasedAt: null })}>Not released after all</button>
        )}
        {view.branch.scenes.length > 1 && (
          <button onClick={() => editColumn({ view, patient, column: 'scene' })}>
            Move to another scene
          </button>
        )}
        <button onClick={() => set({ struckAt: isCounted(patient) ? now() : null })}>
          {isCounted(patient) ? 'Strike out: added by mistake' : 'Put back'}
        </button>
      </div>
      <h3>History</h3>
      <ol className="stack tight fine" aria-label="History">
        {patient.edits.map((edit) => (
          <EditLine key={edit.id} {...{ view, patient, edit }} />
        ))}
      </ol>
      <DialogActions cancel="Done" />
    </Dialog>
  );
}
