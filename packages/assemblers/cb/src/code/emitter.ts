import type { Listing } from "./listing.ts";
import {
  clash,
  FRAME_POINTER,
  isSlot,
  type Location,
  OPERAND,
  type Register,
  type Slot,
  STACK_POINTER,
} from "./registers.ts";

/** How many words the offset of `r` and `w` reaches. */
const OFFSETS = 16;

/**
 * Writes one method's instructions. It follows what holds as they run, so as to leave out each
 * `rsh` that would change nothing, and whatever can never be reached.
 */
export class Emitter {
  private readonly listing: Listing;
  private reachable = true;
  /** The chosen group, where that is certain. */
  private group: number | undefined = undefined;
  /** How far above `$sp` the frame pointer is, where that is certain. */
  private framePointer: number | undefined = undefined;
  /** For each label that is jumped to: the group, if all those jumps agree on it. */
  private readonly arrivals = new Map<string, number | undefined>();

  constructor(listing: Listing) {
    this.listing = listing;
  }

  /** One instruction, after the `rsh` that its registers need. They must not {@link clash}. */
  emit(mnemonic: string, ...operands: readonly (Register | number | string)[]): void {
    const texts = operands.map((each) => (typeof each === "object" ? this.name(each) : each));
    if (this.reachable) this.listing.instruction([mnemonic, ...texts].join(" "));
  }

  /** A register with a location's value that can be named beside another. */
  beside(other: Register, location: Location): Register {
    if (!isSlot(location) && !clash(location, other)) return location;
    this.move(OPERAND, location);
    return OPERAND;
  }

  move(target: Location, source: Location): void {
    if (target === source) return;
    if (isSlot(target)) {
      const value = this.beside(STACK_POINTER, source);
      this.emit("w", this.address(target), value);
    } else if (isSlot(source)) {
      this.emit("r", target, this.address(source));
    } else {
      this.emit("cpy", target, this.beside(target, source));
    }
  }

  call(label: string): void {
    this.emit("jal", label);
    this.forget();
  }

  branch(mnemonic: string, a: Register, b: Register, label: string): void {
    this.emit(mnemonic, a, b, label);
    this.arriveAt(label);
  }

  jump(label: string): void {
    this.arriveAt(label);
    this.leave("j", label);
  }

  /** An instruction that never goes on to the next. */
  leave(mnemonic: string, operand: Register | string): void {
    this.emit(mnemonic, operand);
    this.reachable = false;
  }

  /** A label that only earlier instructions jump to. It is left out if none does. */
  label(label: string): void {
    if (!this.arrivals.has(label)) return;
    this.arriveAt(label);
    this.listing.takeBack(`j ${label}`);
    this.listing.label(label);
    this.forget();
    this.group = this.arrivals.get(label);
    this.reachable = true;
  }

  /** A label that a later instruction jumps back to. */
  loop(label: string): void {
    if (this.reachable) this.listing.label(label);
    this.forget();
  }

  private arriveAt(label: string): void {
    if (!this.reachable) return;
    const agrees = !this.arrivals.has(label) || this.arrivals.get(label) === this.group;
    this.arrivals.set(label, agrees ? this.group : undefined);
  }

  private forget(): void {
    this.group = undefined;
    this.framePointer = undefined;
  }

  /** Makes a register visible, and gives its name. */
  private name({ name, group }: Register): string {
    if (group !== undefined && group !== this.group) {
      this.emit("rsh", group);
      this.group = group;
    }
    return name;
  }

  private address({ offset }: Slot): string {
    if (offset < OFFSETS) return `${offset}(${STACK_POINTER.name})`;
    const base = offset - (offset % OFFSETS);
    if (this.framePointer !== base) {
      this.emit("cpy", FRAME_POINTER, base);
      this.emit("add", FRAME_POINTER, STACK_POINTER);
      this.framePointer = base;
    }
    return `${offset - base}(${FRAME_POINTER.name})`;
  }
}
