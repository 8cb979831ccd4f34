import { hexWord, toSigned } from "@scrapyard/core-bus";
import { formatCount } from "../../inspector/numbers.ts";
import { Scroller } from "../../inspector/scroller.tsx";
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

function CallStack({ bench }: { bench: Bench }) {
  const { calls = [], depth = 0, pc } = bench.connection.frame.value.view;
  const places = [pc, ...calls.map(({ site }) => site)];
  const names = new Map<number, string>();
  for (const { entry } of calls) if (!names.has(entry)) names.set(entry, routineAt(bench, entry));
  const unlisted = depth - calls.length;
  return (
    <div>
      <h2>
        Call stack <span class="muted">{depth > 0 && `${formatCount(depth)} deep`}</span>
      </h2>
      <Scroller label="Call stack">
        <ol>
          {places.map((address, index) => (
            <li key={index}>
              {index < calls.length ? (
                <code>{names.get(calls[index].entry)}</code>
              ) : (
                <span class="muted">
                  {unlisted > 0 ? `${formatCount(unlisted)} more calls` : "top level"}
                </span>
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
