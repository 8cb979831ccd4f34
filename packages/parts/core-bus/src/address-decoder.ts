import { hexWord } from "./words.ts";

/** A run of addresses, `first` to `last` inclusive, that selects one device or memory. */
export interface AddressRange {
  readonly name: string;
  readonly first: number;
  readonly last: number;
}

/** Finds which of several ranges an address selects. Ranges may carry any further data. */
export class AddressDecoder<Range extends AddressRange> {
  readonly ranges: readonly Range[];

  /** Throws a RangeError if two ranges overlap, as two devices would then answer at once. */
  constructor(ranges: readonly Range[]) {
    this.ranges = ranges.toSorted((a, b) => a.first - b.first);
    this.ranges.forEach((range, index) => {
      const next = this.ranges[index + 1];
      if (next && next.first <= range.last) {
        throw new RangeError(`${range.name} and ${next.name} overlap at 0x${hexWord(next.first)}`);
      }
    });
  }

  /** The range that holds an address, if any does. */
  select(address: number): Range | undefined {
    for (const range of this.ranges) {
      if (address <= range.last) return address >= range.first ? range : undefined;
    }
    return undefined;
  }
}
