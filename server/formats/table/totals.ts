import { parseCount } from '@/domain/count';
import { fold } from '@/domain/text';
import type { Row } from './row';

const CAPTION =
  /^(?:grand |genel |sub-? ?)?(?:totals?|sum|totale|totaal|toplam|summe|gesamt|suma)\b/;

/** F1: tells a table's totals rows from its records, by their caption or by their sums. */
export class Totals<Code extends string> {
  readonly #sums = new Map<Code, number>();

  constructor(
    private readonly counted: readonly Code[],
    private readonly label: Code,
    private readonly category: Code,
  ) {}

  add(row: Row<Code>): void {
    for (const code of this.counted)
      this.#sums.set(code, (this.#sums.get(code) ?? 0) + (parseCount(row.written(code)) ?? 0));
  }

  /** `filled` are the row's fields that hold anything, from the left. */
  isTotals(row: Row<Code>, filled: Code[], labelled: boolean): boolean {
    const [first] = filled;
    if (
      first &&
      CAPTION.test(fold(row.written(first))) &&
      (first === this.label || !row.written(this.category))
    )
      return true;
    const isSum = (code: Code) =>
      this.counted.includes(code) &&
      [0, this.#sums.get(code)].includes(parseCount(row.written(code)) ?? NaN);
    return !labelled && filled.every(isSum);
  }
}
