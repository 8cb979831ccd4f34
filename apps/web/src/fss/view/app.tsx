import { useEffect, useRef } from "preact/hooks";
import { KNOBS } from "../controls.ts";
import { fileReport } from "../firmware.ts";
import type { Midi } from "../input/midi.ts";
import type { Notes } from "../input/notes.ts";
import type { Instrument } from "../instrument.ts";
import { describeTimbre, timbreOf } from "../sound/timbre.ts";
import type { Voice } from "../sound/voice.ts";
import { BoardCard } from "./board-card.tsx";
import { FirmwareCard } from "./firmware-card.tsx";
import { Keys } from "./keys.tsx";
import { MidiCard } from "./midi-card.tsx";
import { Panel } from "./panel.tsx";

interface Parts {
  readonly instrument: Instrument;
  readonly voice: Voice;
  readonly notes: Notes;
  readonly midi: Midi;
}

function Alerts({ instrument, voice }: Parts) {
  const element = useRef<HTMLDivElement>(null);
  const report = fileReport.value;
  useEffect(() => {
    if (report?.isProblem) element.current?.scrollIntoView({ block: "nearest" });
  }, [report]);
  const dismiss = (): void => {
    fileReport.value = undefined;
  };
  return (
    <div ref={element} class="alerts" role="alert">
      {instrument.hasFailed.value && <p>The emulator has stopped. Reload the page.</p>}
      {voice.isBlocked.value && <p>Click anywhere on the page to turn the sound on.</p>}
      {report?.isProblem && (
        <div>
          {report.lines.map((line, index) => (
            <p key={index}>{line}</p>
          ))}
          <button type="button" onClick={dismiss}>
            Dismiss
          </button>
        </div>
      )}
    </div>
  );
}

function Readings({ instrument }: Parts) {
  const phrases = describeTimbre(timbreOf(instrument.values.value));
  return (
    <dl class="readings">
      {KNOBS.map(({ id, label }, knob) => (
        <div key={id}>
          <dt>{label}</dt>
          <dd>{phrases[knob]}</dd>
        </div>
      ))}
    </dl>
  );
}

export function App(parts: Parts) {
  const { instrument, notes, midi } = parts;
  return (
    <>
      <header>
        <h1>FSS synthesiser</h1>
        <p>Every light is switched by firmware on CR16, a CPU that students built.</p>
        <nav aria-label="Scrapyard">
          <a href="../">Piano Pong</a>
          <a href="../workbench/">Workbench</a>
        </nav>
      </header>
      <main>
        <div class="instrument">
          <Alerts {...parts} />
          <Panel instrument={instrument} />
          <Keys notes={notes} />
        </div>
        <div class="cards">
          <section class="card" aria-labelledby="playing-heading">
            <h2 id="playing-heading">Playing</h2>
            <p>
              Drag a knob up or down, scroll over it, or use the arrow keys. Save keeps the three
              values in the lit program, and Play starts a light show. Play notes on the keys from Z
              and from Q.
            </p>
            <Readings {...parts} />
          </section>
          <MidiCard midi={midi} />
          <FirmwareCard instrument={instrument} />
          <BoardCard instrument={instrument} />
        </div>
      </main>
      <footer>
        The panel and CR16 were designed by Group 2 of ECE 3710 at the University of Utah, in 2021.
        The firmware and the sound are Scrapyard's.
      </footer>
    </>
  );
}
