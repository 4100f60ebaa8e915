import { useOwnOutbox } from '@/client/outbox';
import type { Draft } from '@/domain/outbox';
import { plural } from '@/domain/text';
import { useOpenForm } from '../forms/open-form';
import { closeDialog, Dialog, DialogActions, openDialog } from '../ui/Dialog';
import { OutboxList } from './OutboxList';

/** In the desk's header while anything has not reached the server. */
export function OutboxButton({ onOpenDraft }: { onOpenDraft: (draft: Draft) => void }) {
  const { letters, drafts } = useOwnOutbox();
  // The form that is open has a draft too, and typing in it must not move the header.
  const writing = useOpenForm((state) => state.form !== null);
  const count = (wanted: string) => letters.filter(({ state }) => state === wanted).length;
  const parts = [
    count('refused') && `${count('refused')} refused`,
    count('waiting') && `${count('waiting')} waiting`,
    drafts.length && plural(drafts.length, 'draft'),
  ];
  const words = parts.filter(Boolean).join(', ');

  function resume(draft: Draft) {
    closeDialog();
    onOpenDraft(draft);
  }
  const open = () =>
    openDialog(
      <Dialog title="Forms from this device">
        <OutboxList onOpenDraft={resume} />
        <DialogActions cancel="Done" />
      </Dialog>,
    );
  return (
    words &&
    !writing && (
      <button className="warn" onClick={open}>
        {words}
      </button>
    )
  );
}
