/** Repeatable chance, so that one seed always builds the same town. */
export class Random {
  constructor(private state: number) {}

  /** From 0 up to 1. Park and Miller's generator, which is ample for scenery. */
  next(): number {
    this.state = (this.state * 48_271) % 2_147_483_647;
    return this.state / 2_147_483_647;
  }

  between(least: number, most: number): number {
    return least + Math.floor(this.next() * (most - least + 1));
  }

  chance(probability: number): boolean {
    return this.next() < probability;
  }

  pick<T>(items: readonly T[]): T | undefined {
    return items[this.between(0, items.length - 1)];
  }
}
