import type { Location } from "@scrapyard/machines/debugger";
import { formatValue, parseValue } from "../../inspector/numbers.ts";
import type { Bench } from "../state/bench.ts";
import { preferences } from "../state/preferences.ts";
import { describeLocation, parseLocation, withField } from "./addresses.ts";
import { SpacePicker } from "./memory.tsx";

function valueAt({ system, connection }: Bench, location: Location): number {
  const { registers, memory, external } = connection.frame.value.view;
  if (location.space === "register") return registers[location.name];
  if (location.space === "external") return external[location.address] ?? 0;
  return memory[system.cpu.memory.indexOf(location.address) % memory.length];
}

function AddWatchpoint({ bench }: { bench: Bench }) {
  const add = (event: SubmitEvent): void => {
    event.preventDefault();
    const form = event.target as HTMLFormElement;
    const space = new FormData(form).get("space") === "external" ? "external" : "memory";
    const location = withField(form, "location", (text) => parseLocation(bench, text, space));
    const wanted =
      location &&
      withField(form, "value", (text) => (text ? parseValue(text, "signed") : undefined));
    if (!location || !wanted) return;
    const watchpoint = { location: location.value, value: wanted.value };
    bench.watchpoints.value = [...bench.watchpoints.value, watchpoint];
    form.reset();
  };
  return (
    <form class="pane-tools" onSubmit={add}>
      <SpacePicker bench={bench} />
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
  const { watchpoints } = bench;
  const { radix } = preferences.value;
  return (
    <>
      <AddWatchpoint bench={bench} />
      <div class="scroller">
        {watchpoints.value.length === 0 && (
          <p class="hint">
            A watchpoint stops a run at the very clock that changes a register or a word.
          </p>
        )}
        <ul class="watchpoints">
          {watchpoints.value.map(({ location, value }, index) => (
            <li key={index}>
              <code>{describeLocation(location)}</code>
              <span class="muted">
                {value === undefined ? "changes" : `becomes ${formatValue(value, radix)}`}
              </span>
              <code class="end">{formatValue(valueAt(bench, location), radix)}</code>
              <button
                type="button"
                class="quiet"
                aria-label={`Stop watching ${describeLocation(location)}`}
                onClick={() => {
                  watchpoints.value = watchpoints.value.toSpliced(index, 1);
                }}
              >
                ✕
              </button>
            </li>
          ))}
        </ul>
      </div>
    </>
  );
}
