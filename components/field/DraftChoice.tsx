import type { Draft } from '@/domain/outbox';
import { titleOf } from '../forms/drafts';
import { closeDialog, Dialog, DialogActions } from '../ui/Dialog';
import { Age } from '../ui/Time';
import { show } from './navigation';

/** A fresh form would be sent without the figures that were typed into the one before it. */
export function DraftChoice({ begun, fresh }: { begun: Draft; fresh: Draft }) {
  function open(draft: Draft) {
    closeDialog();
    show({ name: 'form', draft });
  }
  return (
    <Dialog title="You have a draft">
      <p>
        {titleOf(begun)} was saved <Age since={begun.savedAt} /> ago, and has not been sent.
      </p>
      <button className="primary" onClick={() => open(begun)}>
        Go on with it
      </button>
      <button onClick={() => open(fresh)}>Start another</button>
      <DialogActions />
    </Dialog>
  );
}
