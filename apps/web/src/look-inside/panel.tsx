import { scrapAssembler } from "@scrapyard/asm-scrap";
import type { Hardware } from "@scrapyard/cpu";
import { StateDiagram } from "../shared/diagrams/state-diagram.tsx";
import { formatCount } from "../shared/views/numbers.ts";
import { Registers } from "../shared/views/registers.tsx";
import { Scroller } from "../shared/views/scroller.tsx";
import { type Command, CommandButtons } from "../shared/views/transport.tsx";
import type { GameSource } from "./game-source.ts";
import { MidiView } from "./midi-view.tsx";
import { type Scope, SPEEDS } from "./scope.ts";
import { SourceView } from "./source-view.tsx";

const { cpu } = scrapAssembler;
const { declaration } = (cpu.hardware as Hardware).control;

function Controls({ scope }: { scope: Scope }) {
  const isPaused = scope.isPaused.value;
  const commands: Command[] = [
    { name: "Run", enabled: isPaused, perform: () => scope.run() },
    { name: "Pause", enabled: !isPaused, perform: () => scope.pause() },
    { name: "Step clock", enabled: true, perform: () => scope.pause("clock") },
    { name: "Step instruction", enabled: true, perform: () => scope.pause("instruction") },
    { name: "Step frame", enabled: true, perform: () => scope.pause("frame") },
  ];
  return (
    <div class="group controls">
      <CommandButtons commands={commands} />
      <select
        aria-label="Slow motion"
        value={scope.speed.value}
        onChange={({ currentTarget }) => scope.setSpeed(currentTarget.value)}
      >
        {Object.keys(SPEEDS).map((name) => (
          <option key={name}>{name}</option>
        ))}
      </select>
    </div>
  );
}

function Readings({ scope }: { scope: Scope }) {
  const reading = scope.reading.value;
  if (!reading) return null;
  const { view, frames } = reading;
  return (
    <>
      <section class="pane cpu" aria-label="Registers">
        <h2 class="pane-head">Registers</h2>
        <Scroller label="Register values">
          <Registers cpu={cpu} view={view} previous={scope.previous.value?.view} radix="hex" />
        </Scroller>
        <p class="hint">
          {view.stopped && <strong>{view.fault ?? "Halted"}. </strong>}
          Frame {formatCount(frames)}
          <br />
          Cycle <span data-cycles={view.cycles}>{formatCount(view.cycles)}</span>
        </p>
      </section>
      <section class="pane states" aria-label="Control unit">
        <StateDiagram control={declaration} view={view} />
      </section>
      <MidiView reading={reading} />
    </>
  );
}

export function Panel({ scope, source }: { scope: Scope; source: GameSource }) {
  return (
    <>
      <Controls scope={scope} />
      <SourceView source={source} scope={scope} />
      <Readings scope={scope} />
    </>
  );
}
