import { hexWord } from "@scrapyard/core-bus";
import { ILLEGAL_INSTRUCTION } from "@scrapyard/cpu";
import type { Execution, StrayReturn, Suspect } from "@scrapyard/debugger";
import { howToHalt } from "@scrapyard/machines";
import { describeValue, formatCount } from "../../shared/views/numbers.ts";
import type { Bench } from "../state/bench.ts";
import { preferences } from "../state/preferences.ts";
import { describeLocation } from "../state/targets.ts";
import { GoBack, LineLink, lineAt } from "./places.tsx";

const LINES_IN_TRAIL = 5;
/** A program that fails this many calls deep has most likely run out of stack. */
const RUNAWAY_DEPTH = 200;

const NO_WRITER = {
  edit: "which you put there.",
  none: "as it has since the start.",
  unknown: "as it has for a long time.",
} as const;

function Blame({ bench, suspect }: { bench: Bench; suspect: Suspect }) {
  const { location, value, writer } = suspect;
  return (
    <p class="blame">
      <code>{describeLocation(location)}</code> held{" "}
      <code>{describeValue(value, preferences.value.radix)}</code>,{" "}
      {typeof writer === "string" ? (
        NO_WRITER[writer]
      ) : (
        <>
          last {location.space === "register" ? "changed" : "written"} by{" "}
          <LineLink bench={bench} address={writer.address} withText />
          <GoBack bench={bench} to={writer.position} what="that write" />
        </>
      )}
    </p>
  );
}

function Stray({ bench, stray }: { bench: Bench; stray: StrayReturn }) {
  const { site, target, expected, position } = stray;
  const { strays = 1 } = bench.connection.frame.value.view;
  return (
    <p>
      The return at <LineLink bench={bench} address={site} /> went to{" "}
      <LineLink bench={bench} address={target} />,{" "}
      {expected === undefined ? (
        "though no call was under way"
      ) : (
        <>
          not back to <LineLink bench={bench} address={expected} />
        </>
      )}
      {strays > 1 && ", and others have gone astray since"}.
      <GoBack bench={bench} to={position} what="that return" />
    </p>
  );
}

/** The first instruction of each run of a line, and each instruction that has no line. */
function byLine(bench: Bench, trail: readonly Execution[]): Execution[] {
  return trail.filter(({ address }, index) => {
    const before = trail[index - 1]?.address;
    const line = lineAt(bench, address);
    return !(line !== undefined && before < address && lineAt(bench, before) === line);
  });
}

function Trail({ bench, trail }: { bench: Bench; trail: readonly Execution[] }) {
  return (
    <ol class="trail" aria-label="The last lines that ran">
      {byLine(bench, trail)
        .slice(-LINES_IN_TRAIL)
        .map(({ address, position, text }) => {
          const line = lineAt(bench, address);
          return (
            <li key={position}>
              <GoBack bench={bench} to={position} what={line ? `line ${line}` : text} />
              <LineLink bench={bench} address={address} withText />
              {line === undefined && <code>{text}</code>}
            </li>
          );
        })}
    </ol>
  );
}

function Cause({ bench }: { bench: Bench }) {
  const { system } = bench;
  const { view, report } = bench.connection.frame.value;
  const here = <LineLink bench={bench} address={view.pc} />;
  const hasRunOff = !view.firstStray && report?.suspects.length === 0;
  if (view.hasLeft) {
    return (
      <p>
        Nothing was loaded or written at {here}. {hasRunOff && howToHalt(system)}
      </p>
    );
  }
  if (view.fault === undefined) return null;
  return view.fault === ILLEGAL_INSTRUCTION ? (
    <p>
      The word <code>0x{hexWord(bench.wordAt(view.pc))}</code> at {here} is not an instruction.
      {hasRunOff && ` The program has run into data. ${howToHalt(system)}`}
    </p>
  ) : (
    <p>
      Fault at {here}: {view.fault}. {system.conventions?.faults?.[view.fault]?.help}
    </p>
  );
}

function Runaway({ bench }: { bench: Bench }) {
  const { depth = 0, calls = [], fault, hasLeft } = bench.connection.frame.value.view;
  if (depth < RUNAWAY_DEPTH || calls.length === 0 || (fault === undefined && !hasLeft)) return null;
  return (
    <p>
      {formatCount(depth)} calls have not returned, the last from{" "}
      <LineLink bench={bench} address={calls[0].site} />. A recursion that never ends runs the stack
      over all else in memory.
    </p>
  );
}

/** Why a run has gone wrong, in the order in which it did. A stray return shows as soon as there is one. */
export function StopReport({ bench }: { bench: Bench }) {
  const { view, report } = bench.connection.frame.value;
  if (!bench.isCurrent.value || !(report || view.firstStray)) return null;
  return (
    <section class="stop-report" aria-label="What went wrong">
      {view.firstStray && <Stray bench={bench} stray={view.firstStray} />}
      {report?.strayCause && <Blame bench={bench} suspect={report.strayCause} />}
      {report && <Runaway bench={bench} />}
      {report && <Cause bench={bench} />}
      {report?.suspects.map((suspect, index) => (
        <Blame key={index} bench={bench} suspect={suspect} />
      ))}
      {report && report.trail.length > 0 && <h2>The last lines that ran</h2>}
      {report && report.trail.length > 0 && <Trail bench={bench} trail={report.trail} />}
    </section>
  );
}
