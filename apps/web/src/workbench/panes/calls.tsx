import { hexWord, toSigned } from "@scrapyard/core-bus";
import type { SessionView } from "@scrapyard/debugger";
import { formatCount } from "../../shared/views/numbers.ts";
import { Scroller } from "../../shared/views/scroller.tsx";
import type { Bench } from "../state/bench.ts";
import { LineLink } from "./places.tsx";

function routineAt(bench: Bench, entry: number): string {
  const { program, map } = bench.build.value;
  const { kernel } = bench.system;
  if (!bench.isCurrent.value) return `0x${hexWord(entry)}`;
  const label = [...(program?.symbols ?? [])].find(
    ([name, address]) => address === entry && !program?.dataSymbols?.has(name),
  )?.[0];
  const isKernel = bench.library.work.value.kernel && map?.lineAt(entry) === undefined;
  return label ?? (isKernel && kernel ? kernel.name : `0x${hexWord(entry)}`);
}

interface Row {
  /** Undefined outside the outermost call that is listed. */
  readonly entry: number | undefined;
  readonly address: number;
  count: number;
}

/** A recursion this long has one row for all its calls. */
const SHORTEST_FOLD = 8;

function rowsOf({ calls = [], pc }: SessionView): Row[] {
  const runs: Row[] = [];
  for (const [index, address] of [pc, ...calls.map(({ site }) => site)].entries()) {
    const entry = calls.at(index)?.entry;
    const last = runs.at(-1);
    if (last?.address === address && last.entry === entry) last.count++;
    else runs.push({ entry, address, count: 1 });
  }
  return runs.flatMap((run) =>
    run.count >= SHORTEST_FOLD ? run : Array(run.count).fill({ ...run, count: 1 }),
  );
}

function describeOuterCalls({ calls = [], depth }: SessionView): string {
  if (depth === undefined) return "earlier calls not known";
  return depth > calls.length ? `${formatCount(depth - calls.length)} more calls` : "top level";
}

function CallStack({ bench }: { bench: Bench }) {
  const { view } = bench.connection.frame.value;
  const { depth = 0 } = view;
  const rows = rowsOf(view);
  const names = new Map<number, string>();
  for (const { entry } of rows) {
    if (entry !== undefined && !names.has(entry)) names.set(entry, routineAt(bench, entry));
  }
  return (
    <div>
      <h2>
        Call stack <span class="muted">{depth > 0 && `${formatCount(depth)} deep`}</span>
      </h2>
      <Scroller label="Call stack">
        <ol>
          {rows.map(({ entry, address, count }, index) => (
            <li key={index}>
              {entry === undefined ? (
                <span class="muted">{describeOuterCalls(view)}</span>
              ) : (
                <code>
                  {names.get(entry)}
                  {count > 1 && ` × ${count}`}
                </code>
              )}
              <LineLink bench={bench} address={address} />
            </li>
          ))}
        </ol>
      </Scroller>
    </div>
  );
}

function Variables({ bench }: { bench: Bench }) {
  const { variables, running } = bench.connection.frame.value;
  const unknown = running ? "…" : "no longer kept";
  return (
    <div>
      <h2>Variables</h2>
      <Scroller label="Variables">
        <ul>
          {variables.map(({ name, value }) => (
            <li key={name} data-variable={name}>
              <code>{name}</code>
              {value === undefined ? (
                <span class="muted">{unknown}</span>
              ) : (
                <code>{toSigned(value)}</code>
              )}
            </li>
          ))}
        </ul>
      </Scroller>
    </div>
  );
}

/** The routines under way, innermost first, and beside them a compiled program's variables. */
export function Calls({ bench, isCompiled }: { bench: Bench; isCompiled: boolean }) {
  const { report, view } = bench.connection.frame.value;
  // An empty call stack gives way to the report.
  if (!bench.system.conventions?.calling || (report && view.depth === 0)) return null;
  return (
    <div class="calls">
      <CallStack bench={bench} />
      {isCompiled && <Variables bench={bench} />}
    </div>
  );
}
