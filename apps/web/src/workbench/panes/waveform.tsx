import { hexWord } from "@scrapyard/core-bus";
import { activeWires, type Hardware } from "@scrapyard/cpu";
import type { RecentClock } from "@scrapyard/debugger";
import { useRef } from "preact/hooks";
import { textWidth } from "../../shared/diagrams/svg.ts";
import { formatValue, type Radix, UNKNOWN, WORD_CHARACTERS } from "../../shared/views/numbers.ts";
import { Scroller } from "../../shared/views/scroller.tsx";
import { describeSignal, isRaised } from "../../shared/views/signals.tsx";
import type { Bench } from "../state/bench.ts";
import { preferences } from "../state/preferences.ts";
import { useSize } from "./use-size.ts";

/** One row: a wire that is high or low, or a bus with a value, which is empty while it is idle. */
type Trace = { readonly name: string; readonly help?: string } & (
  | { level(clock: RecentClock): number }
  | { text(clock: RecentClock): string }
);

// In the drawing's own units, of which the page's font is EM.
const EM = 13;
const FONT = 11;
const ROW = 19;
const HIGH = 3;
const LOW = 16;
const MIDDLE = (HIGH + LOW) / 2;
const SLOPE = 2.5;
const NARROWEST_CLOCK = 54;

/** While a latch is in doubt, so is any bus whose value went unused. */
function tracesOf({ control, nets, diagram }: Hardware, radix: Radix): Trace[] {
  const isKnown = (name: string, clock: RecentClock): boolean =>
    !clock.hasDoubts ||
    (!!diagram && [...activeWires(diagram, clock)].some(({ net }) => net === name));
  const signals = Object.entries(control.declaration.signals).filter(([, { inert }]) => !inert);
  return [
    { name: "state", text: ({ state }) => state },
    { name: "instruction at", text: ({ pc }) => hexWord(pc) },
    ...Object.keys(nets).map(
      (name): Trace => ({
        name,
        text: (clock) => (isKnown(name, clock) ? formatValue(clock.nets[name], radix) : UNKNOWN),
      }),
    ),
    ...signals.map(([name, signal]): Trace => {
      const { help, bits = 1, values } = signal;
      if (bits === 1) return { name, help, level: (clock) => clock.signals[name] };
      const text = ({ signals: { [name]: value } }: RecentClock): string =>
        values || isRaised(signal, value) ? describeSignal(signal, value) : "";
      return { name, help, text };
    }),
  ];
}

/** `levels` are of equal length, and `width` is theirs. */
function Wire({ levels, width }: { levels: readonly number[]; width: number }) {
  const path = levels.map((level) => `V${level ? HIGH : LOW}h${width}`).join("");
  return <path class="wire" d={`M0 ${levels[0] ? HIGH : LOW}${path}`} />;
}

function Bus({ texts, clockWidth }: { texts: readonly string[]; clockWidth: number }) {
  const starts = [...texts.keys()].filter((index) => texts[index] !== texts[index - 1]);
  return (
    <>
      {starts.map((start, index) => {
        const text = texts[start];
        const x = start * clockWidth;
        const width = ((starts[index + 1] ?? texts.length) - start) * clockWidth;
        if (!text) return <path key={start} class="idle" d={`M${x} ${MIDDLE}h${width}`} />;
        const room = Math.floor((width - 2 * SLOPE) / (textWidth(text, FONT) / text.length));
        const flat = width - 2 * SLOPE;
        const outline = `M${x} ${MIDDLE}L${x + SLOPE} ${HIGH}h${flat}L${x + width} ${MIDDLE}L${x + width - SLOPE} ${LOW}h${-flat}z`;
        return (
          <g key={start}>
            <title>{text}</title>
            <path class="bus" d={outline} />
            <text x={x + width / 2} y={MIDDLE}>
              {text.length > room ? `${text.slice(0, room - 1)}…` : text}
            </text>
          </g>
        );
      })}
    </>
  );
}

function Waves(props: {
  traces: readonly Trace[];
  clocks: readonly RecentClock[];
  width: number;
  clockWidth: number;
}) {
  const { traces, width, clockWidth } = props;
  const names = Math.max(...traces.map(({ name }) => textWidth(name, FONT))) + 16;
  const clocks = props.clocks.slice(-Math.max(1, Math.floor((width - names) / clockWidth)));
  const height = (traces.length + 2) * ROW;
  const row = (index: number) => `translate(${names} ${index * ROW})`;
  const name = (text: string) => (
    <text class="name" x={-8} y={MIDDLE}>
      {text}
    </text>
  );
  return (
    <svg
      role="img"
      aria-label={`Waveform of the last ${clocks.length} clocks`}
      viewBox={`0 0 ${width} ${height}`}
    >
      <g transform={row(0)}>
        <rect
          class="latest"
          x={(clocks.length - 1) * clockWidth}
          width={clockWidth}
          height={height}
        />
        {name("cycle")}
        {clocks.map(({ cycle }, index) => (
          <g key={index} transform={`translate(${index * clockWidth})`}>
            <path class="grid" d={`M0 0V${height}`} />
            <text x={clockWidth / 2} y={MIDDLE}>
              {cycle < 1e7 ? cycle : `…${String(cycle).slice(-5)}`}
            </text>
          </g>
        ))}
      </g>
      <g transform={row(1)}>
        {name("clk")}
        <Wire levels={clocks.flatMap(() => [1, 0])} width={clockWidth / 2} />
      </g>
      {traces.map((trace, index) => (
        <g key={index} transform={row(index + 2)} data-trace={trace.name}>
          <title>{trace.help}</title>
          {name(trace.name)}
          {"level" in trace ? (
            <Wire levels={clocks.map(trace.level)} width={clockWidth} />
          ) : (
            <Bus texts={clocks.map(trace.text)} clockWidth={clockWidth} />
          )}
        </g>
      ))}
    </svg>
  );
}

/** The state, buses and control signals of as many recent clocks as fit. */
export function Waveform({ bench }: { bench: Bench }) {
  const area = useRef<HTMLDivElement>(null);
  const { width, em } = useSize(area);
  const { radix } = preferences.value;
  const { recentClocks } = bench.connection.frame.value;
  return (
    <Scroller label="Recent clocks">
      <div class="waveform" ref={area}>
        {recentClocks.length === 0 ? (
          <p class="hint">Run or step the program to see its signals.</p>
        ) : (
          <Waves
            traces={tracesOf(bench.system.cpu.hardware as Hardware, radix)}
            clockWidth={Math.max(
              NARROWEST_CLOCK,
              textWidth("0".repeat(WORD_CHARACTERS[radix] + 2), FONT),
            )}
            clocks={recentClocks}
            width={(width * EM) / em}
          />
        )}
      </div>
    </Scroller>
  );
}
