import type { Order } from '@/domain/commands';
import type { ImportProblem } from '@/domain/imports';
import type { Incident } from '@/domain/incident';

export const MAX_FILE = 200 * 1024 * 1024;

export interface InputFile {
  name: string;
  bytes: Uint8Array;
}

export interface ReadOptions {
  incident: Incident;
  /** For text that is not Unicode. */
  encoding?: string;
}

/** What a format makes of a file. An importer never writes: it only turns a file into commands. */
export interface Reading {
  orders: (Order & { sheet?: string; row: number })[];
  problems: Omit<ImportProblem, 'file'>[];
  warnings: string[];
}

/** F3: the file cannot be read at all. The message goes on from the file's name. */
export class UnreadableFile extends Error {}
