import { useWorksiteFile } from '@/client/hooks';
import { CloseButton } from '../ui/Dialog';
import { closeForm, type OpenForm } from './open-form';
import { RecordForm } from './RecordForm';

/** Waits for the site's records, which a form is filled in from. A new form can do without them. */
export function RecordPanel({ form }: { form: OpenForm }) {
  const { file, error } = useWorksiteFile(form.siteId);
  const record = file?.records.find(({ id }) => id === form.recordId);
  if (form.recordId ? record : !form.siteId || file || error)
    return <RecordForm request={form} file={file} record={record} />;
  return (
    <div className="row empty">
      <p className="grow">
        {error ?? (file ? 'That record has been moved to another site.' : 'Loading…')}
      </p>
      <CloseButton onClick={closeForm} />
    </div>
  );
}
