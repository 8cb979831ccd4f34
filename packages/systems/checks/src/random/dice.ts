/** Seeded chance. It is a counter through MurmurHash3's finaliser, so near seeds are unalike. */
export class Dice {
  private counter: number;

  constructor(seed: number) {
    this.counter = seed;
    this.counter = this.next();
  }

  /** A whole number from 0 up to, and without, `bound`. */
  below(bound: number): number {
    return Math.floor((this.next() / 2 ** 32) * bound);
  }

  chance(probability: number): boolean {
    return this.next() < probability * 2 ** 32;
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[this.below(items.length)];
  }

  shuffled<Item>(items: readonly Item[]): Item[] {
    const left = [...items];
    return items.map(() => left.splice(this.below(left.length), 1)[0]);
  }

  private next(): number {
    this.counter = (this.counter + 0x9e3779b9) | 0;
    let mixed = Math.imul(this.counter ^ (this.counter >>> 16), 0x85ebca6b);
    mixed = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
    return (mixed ^ (mixed >>> 16)) >>> 0;
  }
}
