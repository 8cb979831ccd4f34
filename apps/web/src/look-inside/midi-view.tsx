import { type LevelChange, MIDI_BAUD, MidiReceiver } from "@scrapyard/midi-uart";
import { BOARD_CLOCK, noteName } from "@scrapyard/piano-pong";
import { formatValue } from "../shared/views/numbers.ts";
import type { Reading } from "./probe.ts";

const BIT_CYCLES = BOARD_CLOCK.hertz / MIDI_BAUD;
const BYTE_BITS = 10;
/** One message of three bytes, with an idle bit before and after. */
const BITS_SHOWN = 3 * BYTE_BITS + 2;
const BURSTS_SHOWN = 2;
// In the drawing's own units.
const BIT_WIDTH = 7;
const ROW = 34;
const HEIGHTS = [16, 3];

/** The wire's latest stretches of activity. Within one, no level lasts longer than a byte. */
function burstsOf(wire: readonly LevelChange[]): LevelChange[][] {
  const starts = [...wire.keys()].filter(
    (index) => index === 0 || wire[index].cycle - wire[index - 1].cycle > BYTE_BITS * BIT_CYCLES,
  );
  return starts.map((start, index) => wire.slice(start, starts[index + 1])).slice(-BURSTS_SHOWN);
}

function Burst({ changes, now }: { changes: readonly LevelChange[]; now: number }) {
  const xOf = (cycle: number): number => (1 + (cycle - changes[0].cycle) / BIT_CYCLES) * BIT_WIDTH;
  const bytes: { text: string; x: number }[] = [];
  const receiver = new MidiReceiver({
    clockHertz: BOARD_CLOCK.hertz,
    onByte: (byte, cycle) =>
      bytes.push({
        text: formatValue(byte, "hex", 8),
        x: xOf(cycle) - ((BYTE_BITS - 1) * BIT_WIDTH) / 2,
      }),
  });
  for (const change of changes) receiver.receive(change);
  receiver.runUntil(now);
  const edges = changes.map(({ cycle, level }) => `H${xOf(cycle)}V${HEIGHTS[level]}`).join("");
  return (
    <>
      <path d={`M0 ${HEIGHTS[1]}${edges}H${Math.min(xOf(now), BITS_SHOWN * BIT_WIDTH)}`} />
      {bytes.map(({ text, x }) => (
        <text key={x} x={x} y={25}>
          {text}
        </text>
      ))}
    </>
  );
}

/** The last messages on the MIDI wire, bit by bit, and the slots where key presses wait. */
export function MidiView({ reading: { wire, time, noteSlots } }: { reading: Reading }) {
  return (
    <section class="pane midi" aria-label="MIDI">
      <h2 class="pane-head">MIDI wire</h2>
      {wire.length === 0 ? (
        <p class="hint">Play a key to see its bits.</p>
      ) : (
        <svg
          role="img"
          aria-label="The last messages on the wire"
          viewBox={`0 0 ${BITS_SHOWN * BIT_WIDTH} ${BURSTS_SHOWN * ROW}`}
        >
          {burstsOf(wire).map((changes, index) => (
            <g key={index} transform={`translate(0 ${index * ROW})`}>
              <Burst changes={changes} now={time} />
            </g>
          ))}
        </svg>
      )}
      <h2 class="pane-head">Note slots</h2>
      <ul class="slots" aria-label="Note slots">
        {noteSlots.map((word, slot) => (
          <li key={slot} class={word ? "taken" : undefined} title={formatValue(word, "hex")}>
            {word ? noteName(word >> 8) : "–"}
          </li>
        ))}
      </ul>
    </section>
  );
}
