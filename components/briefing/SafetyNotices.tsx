import { useRows } from '@/client/board';
import styles from './briefing.module.css';

export function SafetyNotices() {
  return useRows('notices')
    .filter(({ safety }) => safety)
    .map(({ id, text }) => (
      <p key={id} className={styles.safety} role="alert">
        ⚠ <bdi>{text}</bdi>
      </p>
    ));
}
