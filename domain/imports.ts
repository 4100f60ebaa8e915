import { z } from 'zod';
import { FILE_FORMATS, type FileFormat, importChoices, importQuestions } from './import-choices';
import { summarySchema } from './summary';
import { FLAG_CODES } from './worksite/row';

const importProblem = z.object({
  file: z.string(),
  sheet: z.string().optional(),
  row: z.number().nullable(),
  column: z.string().nullable().describe('Its letter in the spreadsheet'),
  message: z.string(),
});

export type ImportProblem = z.output<typeof importProblem>;

export const importResult = z
  .object({
    added: z.number().describe('Records that were new'),
    corrected: z.number().describe('Records that the files changed'),
    unchanged: z.number(),
    problems: z.array(importProblem),
    warnings: z
      .array(z.object({ file: z.string(), message: z.string() }))
      .describe('Remarks on a whole file'),
    corrections: z.array(z.string()).describe('What was corrected, in words'),
    flagged: z
      .array(z.object({ label: z.string(), code: z.enum(FLAG_CODES), message: z.string() }))
      .describe('Flags that were raised'),
    before: summarySchema,
    after: summarySchema,
    dryRun: z.boolean(),
    files: z.array(
      z.object({
        name: z.string(),
        format: z.enum(Object.keys(FILE_FORMATS) as FileFormat[]).nullable(),
        questions: importQuestions,
        failure: z.string().optional().describe('In a preview of uploads: why it cannot be read'),
      }),
    ),
  })
  .meta({ id: 'ImportResult' });

export type ImportResult = z.output<typeof importResult>;

export const uploadsToImport = z.strictObject({
  files: z
    .array(
      z.strictObject({
        upload: z.guid(),
        name: z.string().max(255),
        choices: importChoices.optional(),
      }),
    )
    .min(1)
    .max(1000),
  dryRun: z.boolean().default(false),
  by: z.string().max(80).optional(),
});

export interface ImportProgress {
  step: 'reading' | 'filing' | 'deriving';
  done: number;
  total: number;
}
