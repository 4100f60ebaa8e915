import { write } from '@/client/branch';
import type { InputOf } from '@/domain/commands';
import { line } from '@/domain/forms/field';
import {
  chartOf,
  emptyWorksheet,
  type Item,
  itemsOf,
  type List,
  LISTS,
  type Post,
} from '@/domain/medical/worksheet';
import { FieldsDialog } from '../forms/FieldsDialog';
import { closeDialog, openDialog } from '../ui/Dialog';
import { Time } from '../ui/Time';
import { setView, useView } from '../ui/view';
import { Chart } from './Chart';
import type { SceneView } from './context';
import { nowIso } from './edits';
import styles from './medical.module.css';

const save = (data: InputOf<'worksheet.save'>) =>
  write({ type: 'worksheet.save', data }, LISTS[data.list]);

const NOUNS: Record<List, [noun: string, note?: string]> = {
  position: ['position'],
  check: ['checklist item', 'Note'],
  team: ['hospital team', 'Who and how many, and where they work'],
  agency: ['agency', 'What it does, and its contact'],
};

function editItem(scene: string, list: List, item?: Item, under?: string): void {
  const [noun, note] = NOUNS[list];
  const about = { scene, list, id: item?.id };
  openDialog(
    <FieldsDialog
      title={item?.title ?? `New ${noun}`}
      action="Save"
      fields={{
        title: line({ section: noun, label: list === 'position' ? 'Title' : 'Name' }),
        ...(note && { note: line({ section: noun, label: note }) }),
      }}
      initial={item}
      required={['title']}
      actions={
        item && (
          <button
            type="button"
            onClick={() => void save({ ...about, removed: true }).then(closeDialog)}
          >
            Remove
          </button>
        )
      }
      onSubmit={(values) =>
        save({
          ...about,
          title: values.title,
          note: note && String(values.note ?? ''),
          ...(under && { under, short: true }),
        })
      }
    />,
  );
}

function editPost(scene: string, post: Post): void {
  const assign = (name: string | null) =>
    write(
      { type: 'worksheet.assign', data: { scene, position: post.id, name, at: nowIso() } },
      post.title,
    );
  openDialog(
    <FieldsDialog
      title={post.title}
      action="Save"
      fields={{
        name: line({ section: 'Holder', label: 'Held by', help: 'Empty leaves it vacant.' }),
      }}
      initial={{ name: post.holder }}
      actions={
        <>
          <button type="button" onClick={() => editItem(scene, 'position', post)}>
            Rename or remove
          </button>
          <button type="button" onClick={() => editItem(scene, 'position', undefined, post.id)}>
            Add one under it
          </button>
        </>
      }
      onSubmit={async ({ name }) => name !== post.holder && assign(name)}
    >
      <ol className="fine" aria-label="Holders">
        {post.holdings.map(({ id, name, at }) => (
          <li key={id}>
            <Time at={at} />: <bdi>{name ?? 'vacant'}</bdi>
          </li>
        ))}
      </ol>
    </FieldsDialog>,
  );
}

/** ICS-MC-305 */
export function WorksheetForm({ view: { branch, scene } }: { view: SceneView }) {
  const version = useView().chart === 'full' ? 'full' : 'short';
  const worksheet = branch.worksheets.find(({ id }) => id === scene.id) ?? emptyWorksheet(scene.id);
  const posts = chartOf(worksheet, version);
  return (
    <>
      <div className={`row ${styles.tabs}`} role="group" aria-label="Version">
        {(['short', 'full'] as const).map((chart) => (
          <button key={chart} aria-pressed={version === chart} onClick={() => setView({ chart })}>
            {chart === 'short' ? 'Short chart' : 'Full branch'}
          </button>
        ))}
        {posts.length === 0 && (
          <button onClick={() => editItem(scene.id, 'position')}>Add a position</button>
        )}
      </div>
      <Chart posts={posts} onOpen={(post) => editPost(scene.id, post)} />
      <div className={styles.panels}>
        {(['check', 'team', 'agency'] as const).map((list) => (
          <section key={list} className="card stack" aria-label={LISTS[list]}>
            <div className="row">
              <h3 className="grow">{LISTS[list]}</h3>
              <button
                aria-label={`Add a ${NOUNS[list][0]}`}
                onClick={() => editItem(scene.id, list)}
              >
                Add
              </button>
            </div>
            {itemsOf(worksheet, list).length === 0 && (
              <p className="muted">None yet. Add each as it arrives.</p>
            )}
            <ul>
              {itemsOf(worksheet, list).map((item) => (
                <li key={item.id} className="row">
                  <label className={`row grow ${styles.item}`}>
                    {list === 'check' && (
                      <input
                        type="checkbox"
                        checked={!!item.done}
                        onChange={({ target }) =>
                          void save({ scene: scene.id, list, id: item.id, done: target.checked })
                        }
                      />
                    )}
                    <span className="wrap" dir="auto">
                      {item.title} <span className="fine">{item.note}</span>
                    </span>
                  </label>
                  <button
                    className="link"
                    aria-label={`Edit ${item.title}`}
                    onClick={() => editItem(scene.id, list, item)}
                  >
                    Edit
                  </button>
                </li>
              ))}
            </ul>
          </section>
        ))}
      </div>
    </>
  );
}
