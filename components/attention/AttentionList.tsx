import { setView, useView } from '../ui/view';
import { type ListFrame, LiveList } from '../worksites/LiveList';
import { SiteLine } from '../worksites/SiteLine';
import styles from './attention.module.css';
import { Flag } from './Flag';
import type { AttentionItem } from './items';

const isAboutLife = ({ concern }: AttentionItem) => concern.code.startsWith('live-');

export function AttentionList({
  items,
  ...frame
}: ListFrame & { items: readonly AttentionItem[] }) {
  const { site } = useView();
  return (
    <LiveList {...frame} name="Needs attention" items={items} height={150} isLive={isAboutLife}>
      {({ row, concern }, settled) => (
        <div className={styles.item}>
          <SiteLine row={row} selected={row.id === site} onOpen={() => setView({ site: row.id })} />
          <Flag row={row} concern={concern} settled={settled} />
        </div>
      )}
    </LiveList>
  );
}
