import { useEffect, useEffectEvent, useMemo, useState } from 'react';
import { useWatch } from 'react-hook-form';
import { now, useBoard, useIncident, useRows } from '@/client/board';
import { useGrant, useWorksiteFile } from '@/client/hooks';
import { type Edition, EDITIONS } from '@/domain/category';
import { type Content, FORMS } from '@/domain/forms';
import { withoutBlanks } from '@/domain/forms/field';
import { boxValues, correction, recordFields, submission } from '@/domain/forms/record-form';
import { toTyped, type Typed, type Values } from '@/domain/forms/typing';
import { Refusal } from '@/domain/problem';
import { factsOf, standingOf } from '@/domain/records/standing';
import { sitesLabelled } from '@/domain/search';
import type { FiledRecord, WorksiteFile } from '@/domain/worksite/file';
import { prefill } from '@/domain/worksite/prefill';
import { CloseButton } from '../ui/Dialog';
import { perform, toast } from '../ui/Toasts';
import { setView } from '../ui/view';
import { FieldSections } from './FieldSections';
import styles from './forms.module.css';
import { useFormHints } from './hints';
import { closeForm, type FormRequest, useOpenForm } from './open-form';
import { Options } from './Options';
import { useTypedForm } from './use-typed-form';

/** What someone on the radio is asked first. */
const OPEN_SECTIONS = ['Worksite', 'Assessment', 'Period', 'People', 'Status', 'Work', 'Victim'];

/** The boxes that a site's records can fill. */
const PREFILLED = ['team', 'start', 'number', 'asrLevel'];

interface Props {
  request: FormRequest;
  file?: WorksiteFile;
  /** The record to correct. */
  record?: FiledRecord;
}

/** A triage, report or victim form in either edition, new or being corrected. */
export function RecordForm({ request: { siteId, position, ...request }, file, record }: Props) {
  const kind = record?.kind ?? request.kind ?? 'triage';
  const incident = useIncident();
  const grant = useGrant();
  const rows = useRows('worksites');
  const fixedSite = useBoard((state) => state.worksites.get(siteId ?? '')) ?? file;

  // What the form opened on. Live updates must not touch what someone is typing.
  const [original] = useState(() => record && { record, content: standingOf(record).content });
  const [basedOn, setBasedOn] = useState(record?.history.length ?? 0);
  const [edition, setEdition] = useState<Edition>(original?.content.edition ?? incident.edition);
  const known = (site?: WorksiteFile): Values =>
    prefill(kind, {
      row: site?.row,
      facts: factsOf(site?.records ?? []),
      team: grant.team,
      now: now(),
    });
  const [initial, setInitial] = useState(() =>
    original
      ? boxValues(kind, original.content, original.record.personal)
      : { ...known(file), position },
  );

  const personal =
    grant.role === 'sector-lead'
      ? 'none'
      : incident.collectPersonal || original?.record.personal
        ? 'all'
        : 'handover';
  const fields = useMemo(
    () => recordFields({ kind, edition, sited: !!siteId, existing: original?.content, personal }),
    [kind, edition, siteId, original, personal],
  );
  const { form, read, failure, submitWith } = useTypedForm(fields, initial, [
    'label',
    ...(kind === 'victim' ? ['number', 'condition'] : []),
  ]);
  const typed = useWatch({ control: form.control }) as Typed;
  const { isDirty, isSubmitting, dirtyFields } = form.formState;

  const bearers = useMemo(
    () => (siteId ? [] : sitesLabelled(rows, typed.label ?? '')),
    [rows, siteId, typed.label],
  );
  const [chosenId, choose] = useState<string>();
  const bearer = bearers.length === 1 ? bearers[0] : bearers.find(({ id }) => id === chosenId);
  const site = useWorksiteFile(siteId ?? bearer?.id);

  // Once a typed label names a site, what is known of it fills the boxes that nobody has touched.
  const adopt = useEffectEvent(() => {
    const values = known(site.file);
    const untouched = fields.filter(
      ({ name }) =>
        PREFILLED.includes(name) &&
        !dirtyFields[name] &&
        document.activeElement?.getAttribute('name') !== name,
    );
    setInitial((old) => ({
      ...old,
      ...Object.fromEntries(untouched.map(({ name }) => [name, values[name]])),
    }));
    for (const [name, defaultValue] of Object.entries(toTyped(untouched, values, incident)))
      form.resetField(name, { defaultValue });
  });
  const named = site.file?.id;
  useEffect(() => {
    if (!siteId) queueMicrotask(() => adopt());
  }, [siteId, named]);

  useEffect(() => void useOpenForm.setState({ dirty: isDirty }), [isDirty]);
  useEffect(() => {
    const timer = setTimeout(
      form.setFocus,
      0,
      !siteId ? 'label' : original ? 'reason' : kind === 'victim' ? 'number' : 'team',
    );
    return () => clearTimeout(timer);
  }, [form, siteId, kind, original]);

  const answers = withoutBlanks(read(typed).values) as Partial<Content>;
  const { hints, tools } = useFormHints({
    kind,
    edition,
    answers,
    form,
    existing: original?.content,
    site,
    bearers,
    bearer,
    choose,
  });

  function switchEdition(next: string) {
    if (!next) return;
    // P1, C3: these boxes mean other things in the other edition, so they are asked again.
    for (const name of kind === 'triage' ? ['category', 'missing'] : original ? [] : ['end'])
      form.setValue(name, '');
    setEdition(next as Edition);
  }

  /** The person has now been told of the other edit, so saving again is a choice. */
  function seeConflict(error: unknown): never {
    if (!(error instanceof Refusal) || error.code !== 'edit-conflict') throw error;
    setBasedOn(record?.history.length ?? basedOn);
    throw new Refusal(
      error.code,
      `${error.message} Save again to replace that with yours, or close to keep it.`,
      error.errors,
    );
  }

  const submit = submitWith(async (values) => {
    const filled = { kind, edition, fields, values };
    const order = original
      ? correction(filled, original.record, original.content, basedOn)
      : submission(
          { ...filled, values: { ...values, end: values.end ?? now() } },
          fixedSite ?? (bearers.length > 1 ? bearer : undefined),
        );
    if (order) setView({ site: (await perform(order).catch(seeConflict)).worksiteId });
    else toast({ text: 'Nothing was changed.' });
    closeForm();
  });

  const { title, name } = FORMS[kind];
  return (
    <form className={styles.panel} noValidate onSubmit={submit} aria-label={title}>
      <header className={`row ${styles.head}`}>
        <h2 className="grow">
          {original ? `Correct ${name.toLowerCase()}` : name} {fixedSite?.label}
        </h2>
        {(kind === 'triage' || kind === 'report') && (
          <fieldset aria-label="Edition">
            <Options
              type="choice"
              options={EDITIONS.map((year) => [year, year])}
              value={edition}
              onChange={switchEdition}
            />
          </fieldset>
        )}
        <CloseButton onClick={closeForm} />
      </header>
      <div className={`stack ${styles.body}`}>
        <FieldSections
          fields={fields}
          control={form.control}
          open={original ? undefined : OPEN_SECTIONS}
          hints={hints}
          tools={tools}
          mapInReach
        />
      </div>
      <footer className={`stack ${styles.foot}`}>
        {failure && (
          <p className="notice" role="alert">
            <b>Not saved.</b> {failure}
          </p>
        )}
        <button className="primary" disabled={isSubmitting}>
          {original ? 'Save correction' : `Send ${name.toLowerCase()}`}
        </button>
      </footer>
    </form>
  );
}
