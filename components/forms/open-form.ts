import { create } from 'zustand';
import type { RecordKind } from '@/domain/forms';
import type { Position } from '@/domain/position';
import { toast } from '../ui/Toasts';

export interface FormRequest {
  /** A correction takes its kind from its record. */
  kind?: RecordKind;
  siteId?: string;
  /** Set to correct a record. */
  recordId?: string;
  position?: Position;
}

export type OpenForm = FormRequest & { key: number };

export const useOpenForm = create<{ form: OpenForm | null; dirty: boolean }>(() => ({
  form: null,
  dirty: false,
}));

let opened = 0;

/** Never at the cost of a form that someone has begun. */
export function openForm(request: FormRequest): void {
  if (useOpenForm.getState().dirty)
    return toast({ text: 'Send or close the form that is open first.' });
  useOpenForm.setState({ form: { ...request, key: ++opened } });
}

export const closeForm = () => useOpenForm.setState({ form: null, dirty: false });
