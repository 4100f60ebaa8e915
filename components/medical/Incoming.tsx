import { useState } from 'react';
import { useBoard } from '@/client/board';
import { useBranch, write } from '@/client/branch';
import { victimFields } from '@/domain/forms/victim';
import { categoryFor, type Handover, incomingOf } from '@/domain/medical/handover';
import { isCounted, type Patient } from '@/domain/medical/patient';
import { closeDialog, Dialog, DialogActions, openDialog } from '../ui/Dialog';
import { Menu } from '../ui/Menu';
import { useSteadyList } from '../ui/steady';
import { Age } from '../ui/Time';
import { toast } from '../ui/Toasts';
import { Category } from './Category';
import type { SceneView } from './context';
import { editPatient, nowIso } from './edits';

const FEW = 3;

const handedTo = (handover: Handover) =>
  victimFields.handedTo.options.find(([value]) => value === handover.handedTo)?.[1].toLowerCase();

/** People from the rubble who are on their way to medical care and have no line yet. */
export function Incoming({ view }: { view: SceneView | null }) {
  const { handovers, patients } = useBranch();
  const [all, setAll] = useState(false);
  const waiting = incomingOf(handovers, patients);
  const { items, hasLeft, handlers } = useSteadyList(waiting, '');
  if (items.length === 0) return null;
  return (
    <section className="card stack" aria-label="Incoming" id="incoming">
      <h3>Incoming from worksites: {waiting.length}</h3>
      <ul className="stack tight" {...handlers}>
        {items.slice(0, all ? undefined : FEW).map((handover) => (
          <Line key={handover.id} handover={handover} view={hasLeft(handover) ? null : view} />
        ))}
      </ul>
      {items.length > FEW && (
        <button className="link" onClick={() => setAll(!all)}>
          {all ? 'Show fewer' : `Show all ${items.length}`}
        </button>
      )}
    </section>
  );
}

function Line({ handover, view }: { handover: Handover; view: SceneView | null }) {
  const { id: victim, number, team, injuries, at } = handover;
  const site = useBoard((state) => state.worksites.get(handover.worksiteId)?.label);
  const [who, category] = [`${site} victim ${number}`, categoryFor(handover)];
  const injury = `From ${site}${injuries && injuries !== 'none' ? `, ${injuries}` : ''}`;

  function dismiss(dismissed: boolean) {
    void write({ type: 'handover.dismiss', data: { victim, dismissed } }, who);
    toast({
      text: `${who} is ${dismissed ? 'not ' : ''}expected here.`,
      undo: () => dismiss(!dismissed),
    });
  }
  const admit = (scene: string) =>
    write(
      {
        type: 'patient.add',
        data: {
          scene,
          category,
          victim,
          injury,
          at: nowIso(),
          mode: handover.handedTo === 'helicopter' ? 'air' : undefined,
        },
      },
      who,
    );

  return (
    <li className="flow" aria-label={who} style={{ minHeight: 44 }}>
      <p className="grow">
        <b>{who}</b>{' '}
        <span className="muted">
          {[
            injuries && (injuries === 'none' ? 'no injuries' : injuries),
            `to ${handedTo(handover)}`,
            team && `by ${team}`,
          ]
            .filter(Boolean)
            .join(', ')}
          , <Age since={at} /> ago
        </span>
      </p>
      {view && (
        <>
          <button className="primary" onClick={() => void admit(view.scene.id)}>
            Admit as {category}
          </button>
          <Menu label="More">
            <button
              onClick={() =>
                openDialog(<LinkDialog who={who} victim={victim} patients={view.patients} />)
              }
            >
              Has a line already…
            </button>
            <button onClick={() => dismiss(true)}>Not coming here</button>
          </Menu>
        </>
      )}
    </li>
  );
}

function LinkDialog({
  who,
  victim,
  patients,
}: {
  who: string;
  victim: string;
  patients: Patient[];
}) {
  const free = patients.filter((patient) => isCounted(patient) && !patient.victim).reverse();
  return (
    <Dialog title={`Which line is ${who}?`}>
      {free.length === 0 && (
        <p className="muted">Every line has its victim form. Admit this person instead.</p>
      )}
      {free.map((patient) => (
        <button
          key={patient.id}
          style={{ justifyContent: 'flex-start' }}
          onClick={() => void editPatient(patient, { victim }).then(closeDialog)}
        >
          No. {patient.line} <Category category={patient.category} /> {patient.tag} {patient.injury}
        </button>
      ))}
      <DialogActions />
    </Dialog>
  );
}
