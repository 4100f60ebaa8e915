import type { ReactNode } from 'react';
import styles from './shell.module.css';

/** A page with one thing to say. */
export function Alone({ title, children }: { title: string; children?: ReactNode }) {
  return (
    <main className={`stack ${styles.alone}`}>
      <p className="muted">Sectorboard</p>
      <h1>{title}</h1>
      {children}
    </main>
  );
}
