import { type Calendar, type Instant, localDate, type TimeOfDay, toInstant } from '@/domain/time';
import type { Reading } from '../reading';
import { type Cell, columnLetter } from '../sheets';
import { type CellReader, date, Expected, timeOfDay, withoutPlaceholder } from './cells';
import type { Code, Layout } from './layout';

/** One row of the workbook, read field by field. F2: a bad cell costs that cell and no more. */
export class Row {
  readonly problems: Reading['problems'] = [];
  #unreadable: Record<string, string> = {};

  constructor(
    readonly number: number,
    private readonly raw: Cell[],
    readonly layout: Layout,
    private readonly calendar: Calendar,
  ) {}

  cellsAt(columns: readonly number[] = []): Cell[] {
    return columns.map((column) => withoutPlaceholder(this.raw[column]));
  }

  cells(code: Code): Cell[] {
    return this.cellsAt(this.layout.columns[code]);
  }

  written(...codes: Code[]): string {
    return codes
      .flatMap((code) => this.cells(code))
      .filter((cell) => cell !== '')
      .join(' ');
  }

  /** The value of a field. Where its cells make no sense, it is unknown and their text is kept. */
  read<T>(code: Code, field: string, reader: CellReader<T>): T | undefined {
    const cells = this.cells(code);
    if (cells.every((cell) => cell === '')) return undefined;
    const value = reader(cells);
    if (!(value instanceof Expected)) return value;
    this.reject(code, field, this.written(code), value.words);
    return undefined;
  }

  reject(code: Code, field: string, written: string, expected: string): void {
    this.#unreadable[field] = written.slice(0, 32_767);
    const shown = written.length > 80 ? `${written.slice(0, 79)}…` : written;
    this.note(code, `${code.replace(/[A-Fb]$/, '')} holds “${shown}”. Expected ${expected}.`);
  }

  note(code: Code, message: string, column = this.layout.columns[code]?.[0]): void {
    this.problems.push({
      row: this.number,
      column: column === undefined ? null : columnLetter(column),
      message,
    });
  }

  /** The text of the cells that could not be read since this was last asked. */
  takeUnreadable(): Record<string, string> | undefined {
    const taken = this.#unreadable;
    this.#unreadable = {};
    return Object.keys(taken).length > 0 ? taken : undefined;
  }

  /**
   * A date and a time, each in its own pair of cells. `ifNoTime` stands in for a missing time, and a
   * time with no date is the first such time after `after`.
   */
  instant(
    [dateCode, timeCode]: [Code, Code],
    field: string,
    { ifNoTime, after }: { ifNoTime?: TimeOfDay; after?: Instant } = {},
  ): Instant | undefined {
    const faults = this.problems.length;
    const day = this.read(dateCode, field, date);
    const time = this.read(timeCode, field, timeOfDay) ?? day?.time;
    const reject = (expected: string) => {
      if (this.problems.length === faults)
        this.reject(dateCode, field, this.written(dateCode, timeCode), expected);
      return undefined;
    };
    const on = (when: Parameters<typeof toInstant>[0], at: TimeOfDay) =>
      toInstant(when, at, this.calendar) ?? undefined;

    if (day && time) return on(day.date, time) ?? reject('a date that exists');
    if (day && !ifNoTime) return reject('a time with the date');
    if (day && ifNoTime) {
      const clock = `${ifNoTime.hour}:${ifNoTime.minute}`.replace(/\b\d\b/g, '0$&');
      if (this.problems.length === faults)
        this.note(
          timeCode,
          `${dateCode} has a date and ${timeCode} no time, so it was taken as ${clock}.`,
        );
      return on(day.date, ifNoTime) ?? reject('a date that exists');
    }
    if (!time || this.problems.length > faults) return undefined;
    if (after !== undefined) {
      return [0, 1]
        .map((days) => on(localDate(after, this.calendar.timezone, days), time))
        .find((at) => at !== undefined && at > after);
    }
    // With no date, 00 and 00 are the template's placeholders.
    return time.hour + time.minute === 0 ? undefined : reject('a date with the time');
  }
}
