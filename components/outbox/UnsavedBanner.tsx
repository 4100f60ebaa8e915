import { useEffect } from 'react';
import { useOutbox } from '@/client/outbox';
import styles from './outbox.module.css';

/** Says so where the server or the browser will not store a form. It asks before a page that alone holds one closes. */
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
  const holdUp = useOutbox((state) => state.holdUp);
  if (!atRisk)
    return (
      holdUp && (
        <p className={styles.banner} role="alert">
          {holdUp} <b>Your forms are safe here, and will send by themselves.</b>
        </p>
      )
    );
  return (
    <p className={styles.banner} role="alert">
      <b>This browser will not store your forms.</b> Keep this page open until they are received.
      Its storage may be full or switched off.
    </p>
  );
}
