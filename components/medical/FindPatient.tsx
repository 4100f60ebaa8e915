import { useState } from 'react';
import { useRows } from '@/client/board';
import { nameOf, tagKey } from '@/domain/medical/patient';
import { sitesLabelled } from '@/domain/search';
import { fold } from '@/domain/text';
import { Category } from './Category';
import type { SceneView } from './context';
import { openPatient } from './PatientDialog';
import { Whereabouts } from './Whereabouts';

const MOST_SHOWN = 20;

/** Looks in every scene, since whoever asks does not know which one it was. */
export function FindPatient({ view: { branch, namesOf } }: { view: SceneView }) {
  const [query, setQuery] = useState('');
  const [words, tag] = [fold(query).split(' '), tagKey(query)];
  const sites = sitesLabelled(useRows('worksites'), query).map(({ id }) => id);
  const fromSite = new Set(
    branch.handovers.filter(({ worksiteId }) => sites.includes(worksiteId)).map(({ id }) => id),
  );
  const found = branch.patients.filter((patient) => {
    const name = fold(nameOf(patient, namesOf(patient)) ?? '');
    return (
      !!tag &&
      (tagKey(patient.tag ?? '').includes(tag) ||
        words.every((word) => name.includes(word)) ||
        fromSite.has(patient.victim ?? ''))
    );
  });
  return (
    <div className="stack tight">
      <input
        type="search"
        dir="auto"
        aria-label="Find a patient"
        placeholder="Find by tag, name or worksite"
        value={query}
        onChange={({ target }) => setQuery(target.value)}
      />
      {tag && (
        <ul className="stack tight card" aria-label="Patients found">
          {found.length === 0 && (
            <li className="muted">
              No patient has that tag, name or worksite. Many are known only by their tag.
            </li>
          )}
          {found.slice(0, MOST_SHOWN).map((patient) => (
            <li key={patient.id} className="flow">
              <Category category={patient.category} />
              <button className="link" dir="auto" onClick={() => openPatient(patient)}>
                {[
                  nameOf(patient, namesOf(patient)),
                  patient.tag && `tag ${patient.tag}`,
                  `no. ${patient.line}`,
                ]
                  .filter(Boolean)
                  .join(', ')}
              </button>{' '}
              <span>
                <Whereabouts
                  patient={patient}
                  scene={branch.scenes.find(({ id }) => id === patient.scene)?.name}
                />
              </span>
            </li>
          ))}
          {found.length > MOST_SHOWN && (
            <li className="muted">And {found.length - MOST_SHOWN} more. Type more of it.</li>
          )}
        </ul>
      )}
    </div>
  );
}
