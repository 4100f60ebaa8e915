import { useState } from 'react';
import { write } from '@/client/branch';
import { TRIAGE, type Triage } from '@/domain/medical/patient';
import { capitalised, plural } from '@/domain/text';
import { closeDialog, Dialog, DialogActions } from '../ui/Dialog';
import { nowIso } from './edits';
import styles from './medical.module.css';

const MOST = 200;

export function AddDialog({ scene }: { scene: string }) {
  const [count, setCount] = useState(1);
  function add(category: Triage) {
    closeDialog();
    void write(
      { type: 'patient.add', data: { scene, category, count, at: nowIso() } },
      plural(count, `${category} patient`),
    );
  }
  return (
    <Dialog title="Add patients">
      <div className="row" data-repeats>
        <b className="grow">How many?</b>
        <button aria-label="Fewer" disabled={count === 1} onClick={() => setCount(count - 1)}>
          −
        </button>
        <output className={styles.count}>{count}</output>
        <button aria-label="More" disabled={count === MOST} onClick={() => setCount(count + 1)}>
          +
        </button>
        <button aria-label="Five more" onClick={() => setCount(Math.min(MOST, count + 5))}>
          +5
        </button>
      </div>
      <div className={styles.choices}>
        {TRIAGE.map((category) => (
          <button key={category} className={styles[category]} onClick={() => add(category)}>
            {count > 1 && `${count} × `}
            {capitalised(category)}
          </button>
        ))}
      </div>
      <DialogActions />
    </Dialog>
  );
}
