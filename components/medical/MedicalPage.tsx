'use client';

import dynamic from 'next/dynamic';
import { useState } from 'react';
import { download } from '@/client/download';
import { useGrant } from '@/client/hooks';
import { maySend } from '@/domain/commands';
import { incomingOf } from '@/domain/medical/handover';
import {
  MEDICAL_FORM_KEYS,
  MEDICAL_FORMS,
  type MedicalForm,
  type Scene,
} from '@/domain/medical/scene';
import { ledgerOf, stockOf } from '@/domain/medical/supplies';
import { countPatients, stagesInWords } from '@/domain/medical/totals';
import { unitsAt } from '@/domain/medical/units';
import { chartOf, emptyWorksheet, postsIn } from '@/domain/medical/worksheet';
import { plural } from '@/domain/text';
import { PrintLink } from '../paper/PrintLink';
import { openDialog } from '../ui/Dialog';
import { Menu } from '../ui/Menu';
import { toastFailure } from '../ui/Toasts';
import { goToView, setView, useView } from '../ui/view';
import { Ambulances } from './Ambulances';
import { type SceneView, useScene } from './context';
import { FindPatient } from './FindPatient';
import { Incoming } from './Incoming';
import styles from './medical.module.css';
import { SceneDialog } from './SceneDialog';
import { Supplies } from './Supplies';
import { Transportation } from './Transportation';
import { WorksheetForm } from './Worksheet';

const SceneMap = dynamic(() => import('./SceneMap'), { ssr: false });

const FORM_VIEWS = {
  '403': Transportation,
  '310': Ambulances,
  '305': WorksheetForm,
  '312': Supplies,
};

const editScene = (scene?: Scene) => openDialog(<SceneDialog scene={scene} />);

export function MedicalPage() {
  const view = useScene();
  const { tab, chart = 'short' } = useView();
  const { role } = useGrant();
  const form = MEDICAL_FORM_KEYS.find((key) => key === tab);
  if (!maySend(role, 'patient.add'))
    return <p className="empty">Only the medical branch and coordinators can open its forms.</p>;
  if (!view || !form) return <BranchHome view={view} />;

  const incoming = incomingOf(view.branch.handovers, view.branch.patients).length;
  const Form = FORM_VIEWS[form];
  return (
    <div className={`page stack ${styles.branch}`}>
      <div className="flow">
        <div className={`row ${styles.tabs}`} role="group" aria-label="Forms">
          <button onClick={() => goToView({ tab: undefined })}>
            <bdi>{view.scene.name}</bdi>
          </button>
          {MEDICAL_FORM_KEYS.map((key) => (
            <button
              key={key}
              aria-pressed={key === form}
              title={MEDICAL_FORMS[key].title}
              onClick={() => goToView({ tab: key })}
            >
              {SHORT_TITLES[key]}
            </button>
          ))}
        </div>
        <span className="grow">
          {form === '403' && incoming > 0 && (
            <a className="button warn" href="#incoming">
              {incoming} incoming
            </a>
          )}
        </span>
        <PrintLink view={{ what: 'medical', kind: form, scene: view.scene.id, chart }}>
          Print
        </PrintLink>
        <ExportMenu form={form} scene={view.scene.id} />
      </div>
      <h2>
        {MEDICAL_FORMS[form].title}{' '}
        <span className="muted nowrap">{MEDICAL_FORMS[form].number}</span>
      </h2>
      <Form view={view} />
    </div>
  );
}

const SHORT_TITLES = {
  '403': 'Patients',
  '310': 'Ambulances',
  '305': 'Worksheet',
  '312': 'Supplies',
};

function ExportMenu({ form, scene }: { form: MedicalForm; scene: string }) {
  const [personal, setPersonal] = useState(false);
  const save = (format: string) =>
    download(
      `/medical/${form}?${new URLSearchParams({ format, scene, personal: String(personal) })}`,
    ).catch(toastFailure);
  return (
    <Menu label="Export">
      {form === '403' && (
        <p>
          <label className="row">
            <input
              type="checkbox"
              checked={personal}
              onChange={({ target }) => setPersonal(target.checked)}
            />
            With patients’ names
          </label>
        </p>
      )}
      <button onClick={() => void save('xlsx')}>Spreadsheet (xlsx)</button>
      <button onClick={() => void save('csv')}>CSV</button>
    </Menu>
  );
}

function stateOf({ branch, scene, patients }: SceneView): Record<MedicalForm, string> {
  const totals = countPatients(patients);
  const units = unitsAt(scene.id, branch.units, branch.patients);
  const posts = postsIn(
    chartOf(
      branch.worksheets.find(({ id }) => id === scene.id) ?? emptyWorksheet(scene.id),
      'short',
    ),
  );
  return {
    '403': `${plural(totals.patients, 'patient')}: ${stagesInWords(totals)}`,
    '310': `${units.filter(({ state }) => state === 'staging').length} of ${plural(units.length, 'ambulance')} in staging`,
    '305': `${posts.filter(({ holder }) => holder).length} of ${plural(posts.length, 'position')} filled`,
    '312': `${plural(stockOf(ledgerOf(scene.id, branch.supplies)).filter(({ onHand }) => onHand > 0).length, 'type')} in stock`,
  };
}

function BranchHome({ view }: { view: SceneView | null }) {
  const states = view && stateOf(view);
  return (
    <div className={`page stack ${styles.branch}`}>
      <div className="flow">
        <h2 className="grow">Medical branch</h2>
        {view && view.branch.scenes.length > 1 && (
          <select
            aria-label="Scene"
            value={view.scene.id}
            onChange={({ target }) => setView({ scene: target.value })}
          >
            {view.branch.scenes.map(({ id, name }) => (
              <option key={id} value={id}>
                {name}
              </option>
            ))}
          </select>
        )}
        {view && (
          <button onClick={() => editScene(view.scene)}>Rename or place {view.scene.name}</button>
        )}
        <button className={view ? '' : 'primary'} onClick={() => editScene()}>
          Open a scene
        </button>
      </div>
      {!view && (
        <p className="muted">
          No scene is open yet. A scene is one place with casualties, and has its own four forms.
        </p>
      )}
      <ul className={styles.forms} aria-label="Forms">
        {MEDICAL_FORM_KEYS.map((key) => (
          <li key={key}>
            <button onClick={() => (view ? goToView({ tab: key }) : editScene())}>
              <span className="muted">{MEDICAL_FORMS[key].number}</span>{' '}
              <b>{MEDICAL_FORMS[key].title}</b> <span>{states?.[key]}</span>
            </button>
          </li>
        ))}
      </ul>
      {view && <FindPatient view={view} />}
      <Incoming view={view} />
      {view?.scene.position && <SceneMap key={view.scene.id} position={view.scene.position} />}
    </div>
  );
}
