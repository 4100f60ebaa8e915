import type { ImportProgress, ImportResult } from '@/domain/imports';
import type { Problem } from '@/domain/problem';
import { incidentPath } from './board';
import { refusalOf, Unreachable } from './http';
import { usePreferences } from './preferences';
import { request } from './session';

interface Options {
  dryRun: boolean;
  encoding?: string;
  onProgress: (progress: ImportProgress) => void;
}

export async function uploadImport(
  file: File,
  { dryRun, encoding, onProgress }: Options,
): Promise<ImportResult> {
  const by = usePreferences.getState().name;
  const query = new URLSearchParams({
    name: file.name.slice(0, 255),
    dryRun: String(dryRun),
    ...(encoding && { encoding }),
    ...(by && { by }),
  });
  const response = await request(incidentPath(`/imports?${query}`), {
    body: file,
    headers: { accept: 'application/x-ndjson' },
    patience: null,
  });
  for await (const line of linesOf(response)) {
    const message = JSON.parse(line) as {
      progress?: ImportProgress;
      result?: ImportResult;
      problem?: Problem;
    };
    if (message.problem) throw refusalOf(message.problem);
    if (message.result) return message.result;
    if (message.progress) onProgress(message.progress);
  }
  throw new Unreachable();
}

async function* linesOf(response: Response): AsyncGenerator<string> {
  const reader = response.body?.pipeThrough(new TextDecoderStream()).getReader();
  let rest = '';
  while (reader) {
    const { value, done } = await reader.read().catch(() => Promise.reject(new Unreachable()));
    if (done) return;
    const lines = (rest + value).split('\n');
    rest = lines.pop() ?? '';
    yield* lines;
  }
}
