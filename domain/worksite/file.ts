import { FORMS, type Personal } from '../forms';
import { withoutContacts } from '../forms/field';
import type { Entry, WorksiteRecord } from '../records/record';
import type { Instant } from '../time';
import type { Concern, WorksiteRow } from './row';
import type { Acceptance } from './site';

export interface FiledRecord extends WorksiteRecord {
  personal?: Personal;
}

/** All that is known of one site. It loads when the site is opened. */
export interface WorksiteFile {
  id: string;
  label: string;
  /** `null` once every record has been withdrawn or moved. */
  row: WorksiteRow | null;
  records: FiledRecord[];
  /** When the server read it. */
  readAt: Instant;
  accepted: (Concern & Acceptance)[];
  /** The sites that were merged into this one. */
  merged: { id: string; label: string }[];
}

/** The file without names or telephone numbers. */
export function fileForDisplay(file: WorksiteFile): WorksiteFile {
  return { ...file, accepted: [], records: file.records.map(recordForDisplay) };
}

function recordForDisplay({ id, kind, history }: FiledRecord): FiledRecord {
  const cut = <T extends { unreadable?: object | null }>(values: T): T => ({
    ...withoutContacts(FORMS[kind].fields, values),
    unreadable: undefined,
  });
  const entries = history.map((entry): Entry => {
    const by = { ...entry.by, name: null };
    if (entry.action === 'attach') return { ...entry, by };
    if (entry.action === 'submit') return { ...entry, by, content: cut(entry.content) };
    return {
      ...entry,
      by,
      reason: undefined,
      ...('changes' in entry && { changes: cut(entry.changes) }),
    };
  });
  return { id, kind, history: entries as FiledRecord['history'] };
}
