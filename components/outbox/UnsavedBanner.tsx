import { useEffect } from 'react';
import { useOutbox } from '@/client/outbox';
import styles from './outbox.module.css';

/** Says so where the browser would not store a form, and asks before the page that holds it closes. */
export function UnsavedBanner() {
  const atRisk = useOutbox(({ unsaved, letters, drafts }) =>
    [...letters.filter(({ state }) => state !== 'received'), ...drafts].some(({ id }) =>
      unsaved.includes(id),
    ),
  );
  useEffect(() => {
    const ask = (event: Event) => atRisk && event.preventDefault();
    addEventListener('beforeunload', ask);
    return () => removeEventListener('beforeunload', ask);
  }, [atRisk]);
  if (!atRisk) return null;
  return (
    <p className={styles.banner} role="alert">
      <b>This browser will not store your forms.</b> Keep this page open until they are received.
      Its storage may be full or switched off.
    </p>
  );
}
