import { dataSpaceOf } from "@scrapyard/debugger";
import { useState } from "preact/hooks";
import { formatValue, parseValue } from "../../shared/views/numbers.ts";
import type { Bench } from "../state/bench.ts";
import { preferences } from "../state/preferences.ts";
import { describeLocation, describeTarget, locate, parseTarget } from "../state/targets.ts";
import { SpacePicker, valueAt } from "./memory.tsx";
import type { Space } from "./memory-grid.tsx";
import { withField } from "./with-field.ts";

function AddWatchpoint({ bench }: { bench: Bench }) {
  const [space, setSpace] = useState<Space>(dataSpaceOf(bench.system.cpu));
  const add = (event: SubmitEvent): void => {
    event.preventDefault();
    const form = event.target as HTMLFormElement;
    const names = { system: bench.system, program: bench.build.latest().program };
    const target = withField(form, "location", (text) => parseTarget(names, text, space));
    const wanted =
      target && withField(form, "value", (text) => (text ? parseValue(text, "signed") : undefined));
    if (!target || !wanted) return;
    const { watchpoints = [] } = bench.library.work.peek();
    bench.library.adjust({
      watchpoints: [...watchpoints, { target: target.value, value: wanted.value }],
    });
    for (const input of form.querySelectorAll("input")) input.value = "";
  };
  return (
    <form class="pane-tools wrapping" onSubmit={add}>
      <SpacePicker bench={bench} space={space} onPick={setSpace} />
      <input
        name="location"
        required
        autocomplete="off"
        aria-label="Register, label or address to watch"
        placeholder="Register, label or address"
      />
      <input
        name="value"
        class="short"
        autocomplete="off"
        aria-label="Value to wait for"
        placeholder="Any value"
      />
      <button type="submit">Watch</button>
    </form>
  );
}

export function Watchpoints({ bench }: { bench: Bench }) {
  const { library, system } = bench;
  const { watchpoints = [] } = library.work.value;
  const { program } = bench.build.value;
  const { radix } = preferences.value;
  return (
    <>
      <AddWatchpoint bench={bench} />
      <div class="scroller">
        {watchpoints.length === 0 && (
          <p class="hint">
            A watchpoint stops a run at the very clock that changes a register or a word.
          </p>
        )}
        <ul class="watchpoints">
          {watchpoints.map(({ target, value }, index) => {
            const location = locate({ system, program }, target);
            const condition =
              value === undefined ? "changes" : `becomes ${formatValue(value, radix)}`;
            return (
              <li key={index}>
                <code title={location && describeLocation(location)}>{describeTarget(target)}</code>
                <span class="muted">
                  {location || !program ? condition : "is not in the program"}
                </span>
                <code class="end">{location && formatValue(valueAt(bench, location), radix)}</code>
                <button
                  type="button"
                  class="quiet"
                  aria-label={`Stop watching ${describeTarget(target)}`}
                  onClick={() => library.adjust({ watchpoints: watchpoints.toSpliced(index, 1) })}
                >
                  ✕
                </button>
              </li>
            );
          })}
        </ul>
      </div>
    </>
  );
}
