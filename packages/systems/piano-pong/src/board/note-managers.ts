import { toSigned } from "@scrapyard/core-bus";
import type { Machine } from "@scrapyard/cpu";
import type { MemoryManager } from "./memory-manager.ts";
import { MAP } from "./memory-map.ts";
import { type Side, sideOf } from "./sides.ts";

/** What a note manager tells the bit generator. */
export interface Ball {
  /** Whose keyboard it waits at, or flies to. */
  readonly side: Side;
  readonly row: number;
  readonly note: number;
  readonly look: number;
  readonly isFlying: boolean;
  /** How far it has to go, in crossings of the court: 1 at launch, 0 when due, then negative. */
  readonly distance: number;
  /** The distance at which its window opens. */
  readonly zone: number;
  readonly isInZone: boolean;
}

interface Timing {
  readonly isFlying: boolean;
  readonly isInZone: boolean;
  readonly timeLeft: number;
  readonly margin: number;
}

/** A note manager for each bit of r8: it moves that ball, times its window, and reports. */
export class NoteManagers {
  private readonly machine: Machine;
  private readonly memory: MemoryManager;

  constructor(machine: Machine, memory: MemoryManager) {
    this.machine = machine;
    this.memory = memory;
  }

  /** One frame. A report waits `graceMs` past the window, for presses still on their way. */
  tick(graceMs: number): void {
    const { memory } = this;
    for (const record of this.recordsInPlay()) {
      const { isFlying, isInZone, timeLeft, margin } = this.timingOf(record);
      if (isInZone) memory.write(record + MAP.BALL_IN_ZONE, 1);
      if (isFlying && -timeLeft > margin + graceMs) {
        memory.write(record + MAP.BALL_REPORT, memory.read(record + MAP.BALL_PLAYER));
      }
    }
  }

  /** Where the balls in play are. */
  balls(): Ball[] {
    const { read } = this.memory;
    return this.recordsInPlay().flatMap((record) => {
      const side = sideOf(read(record + MAP.BALL_PLAYER));
      if (!side) return [];
      const { isFlying, isInZone, timeLeft, margin } = this.timingOf(record);
      const speed = isFlying ? 1 / Math.max(1, read(record + MAP.BALL_CROSSING)) : 0;
      const row = read(record + MAP.BALL_ROW);
      const look = read(record + MAP.BALL_LOOK);
      return {
        side,
        row,
        note: read(record + MAP.BALL_NOTE),
        look,
        isFlying,
        isInZone,
        distance: timeLeft * speed,
        zone: margin * speed,
      };
    });
  }

  private recordsInPlay(): number[] {
    const inPlay = this.machine.getRegister("r8");
    const records: number[] = [];
    for (let index = 0; index < MAP.BALL_COUNT; index++) {
      if ((inPlay >> index) & 1) records.push(MAP.BALLS + index * MAP.BALL_WORDS);
    }
    return records;
  }

  private timingOf(record: number): Timing {
    const { read } = this.memory;
    const isFlying = read(record + MAP.BALL_PHASE) === MAP.PHASE_FLIGHT;
    const timeLeft = toSigned(read(record + MAP.BALL_DUE) - read(MAP.CLOCK_MS));
    const margin = read(record + MAP.BALL_MARGIN);
    return { isFlying, timeLeft, margin, isInZone: isFlying && margin > 0 && timeLeft <= margin };
  }
}
