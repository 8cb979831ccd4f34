import { signal, useComputed, useSignal } from "@preact/signals";
import type { Hardware } from "@scrapyard/cpu";
import type { ComponentChildren } from "preact";
import { useEffect } from "preact/hooks";
import { DatapathDiagram } from "../../shared/diagrams/datapath-diagram.tsx";
import { StateDiagram } from "../../shared/diagrams/state-diagram.tsx";
import { RADIXES, type Radix } from "../../shared/views/numbers.ts";
import { Registers } from "../../shared/views/registers.tsx";
import { Scroller } from "../../shared/views/scroller.tsx";
import { Tabs } from "../../shared/views/tabs.tsx";
import { CpuPane } from "../own-cpu/cpu-pane.tsx";
import { Manual } from "../own-cpu/manual.tsx";
import type { Bench } from "../state/bench.ts";
import { prefer, preferences } from "../state/preferences.ts";
import { BoardLog, BoardPane, logOf } from "./board.tsx";
import { Compare } from "./compare.tsx";
import { InstructionMix } from "./instruction-mix.tsx";
import { InstructionSet } from "./instruction-set.tsx";
import { Memory } from "./memory.tsx";
import { SourcePane } from "./source.tsx";
import { Splitter } from "./splitter.tsx";
import { Stack } from "./stack.tsx";
import { Watchpoints } from "./watchpoints.tsx";
import { Waveform } from "./waveform.tsx";

/** These outlast a change of CPU, so that one view can be compared across them. */
const upperTab = signal("Datapath");
const ownUpperTab = signal("CPU");
const isEnlarged = signal(false);

/** Gives the upper pane all the room, for a small screen or a projector. */
function EnlargeButton() {
  const toggle = (): void => {
    isEnlarged.value = !isEnlarged.value;
  };
  return (
    <button type="button" class="quiet enlarge" onClick={toggle}>
      {isEnlarged.value ? "Shrink" : "Enlarge"}
    </button>
  );
}

function LiveDiagram({ bench, of }: { bench: Bench; of: "datapath" | "states" }) {
  const { control, diagram } = bench.system.cpu.hardware as Hardware;
  const { view } = bench.connection.frame.value;
  const { radix } = preferences.value;
  return of === "datapath" && diagram ? (
    <DatapathDiagram diagram={diagram} control={control.declaration} view={view} radix={radix} />
  ) : (
    <StateDiagram control={control.declaration} view={view} />
  );
}

function RegistersPane({ bench }: { bench: Bench }) {
  const { frame, previous } = bench.connection;
  const { radix } = preferences.value;
  return (
    <section class="pane" aria-label="Registers">
      <div class="pane-head">
        <h2>Registers</h2>
        <select
          aria-label="Show numbers as"
          value={radix}
          onChange={({ currentTarget }) => prefer({ radix: currentTarget.value as Radix })}
        >
          {RADIXES.map((each) => (
            <option key={each}>{each}</option>
          ))}
        </select>
      </div>
      <div class="scroller">
        <Registers
          cpu={bench.system.cpu}
          view={frame.value.view}
          previous={previous.value}
          radix={radix}
          windows={{ now: frame.value.view.windows ?? {}, before: previous.value?.windows }}
          onEdit={(name, value) => bench.act({ location: { space: "register", name }, value })}
        />
      </div>
    </section>
  );
}

function UpperPane({ bench }: { bench: Bench }) {
  const { own, system } = bench;
  const mix = { "Instruction mix": () => <InstructionMix bench={bench} /> };
  const { frame } = bench.connection;
  const logName = useComputed(() => logOf(frame.value.view.devices)?.label).value;
  const tabs: Record<string, () => ComponentChildren> = own
    ? {
        CPU: () => <CpuPane own={own} />,
        ...mix,
        Reference: () => (
          <Scroller label="Manual">
            {own.hasErrors.value && (
              <p class="hint">The CPU has errors, so this may be out of date.</p>
            )}
            <Manual system={system} />
          </Scroller>
        ),
      }
    : {
        Datapath: () => <LiveDiagram bench={bench} of="datapath" />,
        "Control unit": () => <LiveDiagram bench={bench} of="states" />,
        Waveform: () => <Waveform bench={bench} />,
        ...(logName && { [logName]: () => <BoardLog bench={bench} /> }),
        ...mix,
        Compare: () => <Compare bench={bench} />,
        Reference: () => (
          <Scroller label="Instruction set">
            <InstructionSet assembler={system.assembler} />
          </Scroller>
        ),
      };
  return <Tabs label="Inside the CPU" choice={own ? ownUpperTab : upperTab} tabs={tabs} />;
}

export function Panes({ bench }: { bench: Bench }) {
  const { editorShare, diagramShare } = preferences.value;
  const { devices } = bench.connection.frame.peek().view;
  const hasDisplay = devices.some(({ kind }) => kind !== "readout");
  const stack = bench.system.conventions?.stack;
  // An edit of the CPU may give it other memories.
  const memoryShape = JSON.stringify(bench.system.cpu.memory);
  const lowerTab = useSignal(hasDisplay ? "Board" : "Memory");
  const { board } = bench.library.work.value;
  useEffect(() => {
    if (board) lowerTab.value = "Board";
  }, [board]);
  return (
    <div
      class={isEnlarged.value ? "panes enlarged" : "panes"}
      style={{ "--editor": `${editorShare}%`, "--diagram": `${diagramShare}%` }}
    >
      <SourcePane bench={bench} />
      <Splitter
        label="Width of the editor"
        orientation="vertical"
        share={editorShare}
        onMove={(share) => prefer({ editorShare: share })}
      />
      <div class="machine">
        <UpperPane bench={bench} />
        <EnlargeButton />
        <Splitter
          label="Height of the diagrams"
          orientation="horizontal"
          share={diagramShare}
          onMove={(share) => prefer({ diagramShare: share })}
        />
        <div class="storage">
          <RegistersPane bench={bench} />
          <Tabs
            label="Around the CPU"
            choice={lowerTab}
            tabs={{
              Memory: () => <Memory key={memoryShape} bench={bench} />,
              Board: () => <BoardPane bench={bench} />,
              Watchpoints: () => <Watchpoints bench={bench} />,
            }}
          />
          {stack && <Stack bench={bench} stack={stack} />}
        </div>
      </div>
    </div>
  );
}
