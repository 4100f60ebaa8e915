import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { type Command, Option } from 'commander';
import type { ImportProblem, ImportProgress, ImportResult } from '@/domain/imports';
import { plural } from '@/domain/text';
import { COMMAND_LINE } from '../access/links';
import { worksitesGeoJson } from '../formats/geojson';
import { type InputFile, MAX_FILE } from '../formats/reading';
import { findIncident } from '../incidents';
import { withStore } from './command';

export function addFileCommands(program: Command): void {
  program
    .command('import')
    .description('import operations workbooks (xlsx, xls, ods, csv) and sector outlines (GeoJSON)')
    .argument('<slug>', 'the incident')
    .argument('<file...>', 'the files, all imported or none')
    .option('--dry-run', 'say what would happen, and store nothing')
    .option('--encoding <name>', 'for a CSV that is not Unicode, such as windows-1254')
    .action(
      async (
        slug: string,
        paths: string[],
        options: { dryRun?: boolean; encoding?: string },
        command: Command,
      ) => {
        // The spreadsheet library is the slowest part to load, and only this command needs it.
        const { importFiles } = await import('../imports/import-files');
        withStore(command, (store) => {
          const result = importFiles(store, slug, COMMAND_LINE, paths.map(readInput), {
            ...options,
            onProgress: showProgress,
          });
          showProgress();
          for (const { file, message } of result.warnings)
            console.error(`Warning: ${file}: ${message}`);
          return { json: result, text: importText(result) };
        });
      },
    );

  program
    .command('export')
    .description('write the worksites to a file')
    .argument('<slug>', 'the incident')
    .addOption(new Option('--format <format>').choices(['geojson']).makeOptionMandatory())
    .requiredOption('--out <file>', 'the file to write')
    .action((slug: string, { format, out }: { format: string; out: string }, command: Command) =>
      withStore(command, (store) => {
        const incident = findIncident(store, slug);
        const rows = store.rows.all(incident.id, 'worksites');
        writeFileSync(out, `${JSON.stringify(worksitesGeoJson(rows, incident))}\n`);
        return {
          json: { format, out, worksites: rows.length },
          text: `Wrote ${plural(rows.length, 'worksite')} to ${out}`,
        };
      }),
    );
}

function readInput(path: string): InputFile {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) throw new Error(`There is no file ${path}. Nothing was imported.`);
  if (stats.isDirectory()) throw new Error(`${path} is a folder. Name the files in it.`);
  if (stats.size > MAX_FILE)
    throw new Error(`${path} is larger than ${MAX_FILE / 1024 / 1024} MB. Nothing was imported.`);
  return { name: basename(path), bytes: readFileSync(path) };
}

/** One line that rewrites itself, on a terminal only. With no progress, it clears the line. */
function showProgress(progress?: ImportProgress): void {
  if (!process.stderr.isTTY) return;
  process.stderr.write(
    `\r\x1b[K${progress ? `${progress.step} ${progress.done} of ${progress.total}` : ''}`,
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
