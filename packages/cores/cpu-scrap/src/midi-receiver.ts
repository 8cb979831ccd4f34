import type { Cpu } from "@scrapyard/cpu";
import { writeWord } from "@scrapyard/memory";
import { freeNoteSlot, SLOT } from "./registers.ts";

/**
 * Adds STORE_MIDI_NOTE to a fast engine. It is no instruction, but a clock before one, and only the
 * outside raises `noteready`, so it can only open a slice.
 */
export function withMidiReceiver(run: Cpu["runFast"]): Cpu["runFast"] {
  return (state, slice, io) => {
    const { registers } = state;
    if (registers[SLOT.NOTE_READY] === 0) return run(state, slice, io);
    const slot = freeNoteSlot(state.memory);
    if (slot >= 0) writeWord(state, slot % state.memory.length, registers[SLOT.NOTE]);
    registers[SLOT.NOTE_READY] = 0;

    const { instructions } = state;
    state.cycles++;
    run(state, { ...slice, cycles: slice.cycles - 1 }, io);
    // The clock belongs to the instruction after it, and a faulting one takes none.
    if (state.instructions === instructions) state.cycles--;
  };
}
