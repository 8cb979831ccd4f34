import {
  type Assembly,
  checkRange,
  expectOperands,
  SourceError,
  type Statement,
  type Token,
} from "@scrapyard/asm";

const USAGE = "loc = data, as in 10000 = 2a";
const ADDRESS_RANGE = { min: 0, max: 0xffff };

/** The `loc = data` lines of one source, which preset words outside the code. */
export class Presets {
  private readonly assembly: Assembly;
  private readonly locations: Token[] = [];

  constructor(assembly: Assembly) {
    this.assembly = assembly;
  }

  /** Takes a statement whose first operand is `=`. */
  add(statement: Statement): void {
    expectOperands(statement, 2, USAGE);
    const location = statement.mnemonic;
    const [, data] = statement.operands;
    if (!/^\d+$/.test(location.text)) {
      throw new SourceError(location, `"${location.text}" is no decimal address; write ${USAGE}`);
    }
    const address = checkRange(location, Number(location.text), ADDRESS_RANGE, "the address");
    if (!/^[\da-f]{1,4}$/i.test(data.text)) {
      throw new SourceError(data, `data is 1 to 4 hex digits with no prefix, not "${data.text}"`);
    }
    this.assembly.presets.set(address, Number.parseInt(data.text, 16));
    this.locations.push(location);
  }

  /** Reports those that lie within the code, once its size is settled. */
  checkOutsideCode(): void {
    const { fragments, diagnostics } = this.assembly;
    if (this.locations.length === 0) return;
    this.assembly.layOut();
    const origin = fragments.find(({ size }) => size > 0)?.address ?? 0;
    const last = fragments.findLast(({ size }) => size > 0);
    const end = last ? last.address + last.size : 0;
    for (const location of this.locations) {
      const address = Number(location.text);
      if (address >= origin && address < end) {
        diagnostics.error(location, `${address} lies within the code, ${origin} to ${end - 1}`);
      }
    }
  }
}
