import { basename } from 'node:path';
import { type Command, Option } from 'commander';
import { EDITIONS } from '@/domain/category';
import { exportFilter, type ExportFormat, exportFormat } from '@/domain/exports';
import { DATE_ORDERS, FEATURE_USES, importChoices, LIST_FIELDS } from '@/domain/import-choices';
import type { ImportProblem, ImportResult } from '@/domain/imports';
import { check } from '@/domain/problem';
import { plural } from '@/domain/text';
import { COMMAND_LINE } from '../access/links';
import { inputPath, showProgress, userPath, withStore } from './command';

const repeated = (value: string, earlier: string[] = []) => [...earlier, value];

interface ImportFlags {
  dryRun?: boolean;
  layer?: string[];
  column?: string[];
}

interface ExportFlags {
  format: ExportFormat;
  out: string;
  personal?: boolean;
  search?: string;
}

function choicesIn({ layer, column, ...flags }: ImportFlags) {
  const pairs = column?.map((pair) => [
    pair.replace(/=[^=]*$/, ''),
    /=([^=]*)$/.exec(pair)?.[1] ?? pair,
  ]);
  const columns =
    pairs && Object.fromEntries(pairs.map(([heading, field]) => [heading, field || null]));
  return check(importChoices, { ...flags, layers: layer, columns });
}

// The format libraries are the slowest part to load, so these commands load them only when they run.
export function addFileCommands(program: Command): void {
  program
    .command('import')
    .description('import workbooks, forms, fact sheets, lists, map layers, archives and basemaps')
    .argument('<slug>', 'the incident')
    .argument('<file...>', 'the files, all imported or none')
    .option('--dry-run', 'say what would happen, and store nothing')
    .option('--encoding <name>', 'for text that is not Unicode, such as windows-1254')
    .addOption(new Option('--date-order <order>', 'for dates such as 03/04').choices(DATE_ORDERS))
    .addOption(new Option('--edition <year>', 'of a plain list’s letters').choices(EDITIONS))
    .option(
      '--column <heading=field>',
      `what a list’s column holds, as often as needed: ${Object.keys(LIST_FIELDS).join(', ')}`,
      repeated,
    )
    .addOption(new Option('--as <use>', 'what a map file’s features are').choices(FEATURE_USES))
    .option(
      '--layer <name>',
      'a layer of a package, by a part of its name, as often as needed',
      repeated,
    )
    .option('--credit <text>', 'who made the layers')
    .action((slug: string, paths: string[], flags: ImportFlags, command: Command) =>
      withStore(command, async (store) => {
        const { importFiles } = await import('../imports/import-files');
        const files = paths.map((path) => ({ name: basename(path), path: inputPath(path) }));
        const result = importFiles(store, slug, COMMAND_LINE, files, {
          ...choicesIn(flags),
          dryRun: flags.dryRun,
          onProgress: ({ step, done, total }) => showProgress(`${step} ${done} of ${total}`),
        });
        showProgress();
        for (const { file, message } of result.warnings)
          console.error(`Warning: ${file}: ${message}`);
        return { json: result, text: importText(result) };
      }),
    );

  program
    .command('export')
    .description('write the worksites, or the whole history, to a file')
    .argument('<slug>', 'the incident')
    .addOption(new Option('--format <format>').choices(exportFormat.options).makeOptionMandatory())
    .requiredOption('--out <file>', 'the file to write')
    .option('--sector <name>', 'only this sector')
    .option('--category <letter>', 'only this category, or “live”')
    .option('--status <status>', 'only pending, assigned, active or completed sites')
    .option('--team <id>', 'only the sites of this team')
    .option('--search <text>', 'only what this search finds')
    .option('--personal', 'with victims’ details and sites’ contacts')
    .action(
      (slug: string, { format, out, personal, search, ...flags }: ExportFlags, command: Command) =>
        withStore(command, async (store) => {
          const { exportFile } = await import('../exports/export-file');
          const filter = check(exportFilter, { ...flags, q: search });
          const { worksites, warnings } = await exportFile(store, slug, {
            format,
            out: userPath(out),
            filter,
            personal,
          });
          for (const warning of warnings) console.error(`Warning: ${warning}`);
          return {
            json: { format, out, worksites },
            text: `Wrote ${plural(worksites, 'worksite')} to ${out}`,
          };
        }),
    );
}

function placeOf({ file, sheet, row, column }: ImportProblem): string {
  return [file, sheet, row && `row ${row}`, column && `column ${column}`]
    .filter(Boolean)
    .join(', ');
}

function importText({
  added,
  corrected,
  unchanged,
  problems,
  corrections,
  flagged,
  after,
  dryRun,
}: ImportResult): string {
  const codes = [...new Set(flagged.map(({ code }) => code))];
  const labelsWith = (code: string) => [
    ...new Set(flagged.filter((flag) => flag.code === code).map(({ label }) => label)),
  ];
  return [
    `${dryRun ? 'Dry run, nothing stored. ' : ''}Records: ${added} added, ${corrected} corrected, ${unchanged} unchanged. Worksites: ${after.worksites}.`,
    ...corrections.map((correction) => `Corrected ${correction}`),
    ...codes.map((code) => `Flagged ${code}: ${labelsWith(code).join(', ')}`),
    ...problems.map((problem) => `Problem in ${placeOf(problem)}: ${problem.message}`),
  ].join('\n');
}
