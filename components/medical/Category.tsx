import type { Triage } from '@/domain/medical/patient';
import { capitalised } from '@/domain/text';
import styles from './medical.module.css';

/** In the colours of a triage tag, and always with its word. */
export function Category({ category = 'immediate' }: { category?: Triage }) {
  return <span className={`${styles.category} ${styles[category]}`}>{capitalised(category)}</span>;
}
