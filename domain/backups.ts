import { z } from 'zod';
import { amount, count, line } from './forms/field';

export const backupPlan = z
  .strictObject({
    folder: z.string().trim().min(1, 'is needed').max(1000),
    everyMinutes: z
      .number()
      .min(0.01)
      .max(24 * 60, 'must be at most a day'),
    keep: z.number().int().min(1, 'must be at least 1').max(1000),
  })
  .meta({ id: 'BackupPlan' });
export type BackupPlan = z.output<typeof backupPlan>;

export const backupStatus = backupPlan.extend({
  lastAt: z.number().nullable(),
  upToDate: z.boolean().describe('Nothing has changed since then'),
  sameDisk: z.boolean().describe('The folder is on the disk that holds the data'),
  failure: z.string().nullable().describe('Of the last attempt'),
});
export type BackupStatus = z.output<typeof backupStatus>;

const section = 'Backups';
export const backupFields = {
  folder: line({
    section,
    label: 'Folder on the server',
    help: 'Best on a USB stick, such as /media/stick or E:\\backups. It must exist.',
  }),
  everyMinutes: amount({ section, label: 'Every', unit: 'minutes' }),
  keep: count({ section, label: 'Keep', unit: 'backups' }),
};
