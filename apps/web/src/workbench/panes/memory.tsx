import { dataMemoryOf } from "@scrapyard/cpu";
import { dataSpaceOf, type Location } from "@scrapyard/debugger";
import { useState } from "preact/hooks";
import type { Bench } from "../state/bench.ts";
import { locate, parseTarget } from "../state/targets.ts";
import { MemoryGrid, type Space } from "./memory-grid.tsx";
import { withField } from "./with-field.ts";

export function valueAt(bench: Bench, location: Location): number {
  const { registers, windows, data, external } = bench.connection.frame.value.view;
  if (location.space === "register") return windows?.[location.name] ?? registers[location.name];
  if (location.space === "data")
    return data?.[dataMemoryOf(bench.system.cpu).indexOf(location.address)] ?? 0;
  return location.space === "memory"
    ? bench.wordAt(location.address)
    : (external[location.address] ?? 0);
}

/** Chooses among the address spaces, where there are several. */
export function SpacePicker(props: { bench: Bench; space: Space; onPick: (space: Space) => void }) {
  const { data, externalWords } = props.bench.system.cpu.memory;
  if (!data && !externalWords) return null;
  return (
    <select
      aria-label="Address space"
      value={props.space}
      onChange={({ currentTarget }) => props.onPick(currentTarget.value as Space)}
    >
      {data && <option>data</option>}
      <option value="memory">{data ? "code" : "memory"}</option>
      {externalWords && <option>external</option>}
    </select>
  );
}

export function Memory({ bench }: { bench: Bench }) {
  const { system } = bench;
  const [space, setSpace] = useState<Space>(dataSpaceOf(system.cpu));
  const [asCode, setAsCode] = useState(false);
  const [target, setTarget] = useState({ address: dataMemoryOf(system.cpu).origin });
  const addressOf = (text: string): number => {
    const names = { system, program: bench.build.latest().program };
    const location = locate(names, parseTarget(names, text, space)) as Location;
    if (location.space !== "register") {
      setSpace(location.space);
      return location.address;
    }
    const stack = system.conventions?.stack;
    return valueAt(bench, location) * ((stack?.pointer === location.name && stack.scale) || 1);
  };
  const go = (event: SubmitEvent): void => {
    event.preventDefault();
    const address = withField(event.target as HTMLFormElement, "address", addressOf);
    if (address) setTarget({ address: address.value });
  };
  return (
    <>
      <form class="pane-tools" onSubmit={go}>
        <SpacePicker bench={bench} space={space} onPick={setSpace} />
        <input
          name="address"
          required
          autocomplete="off"
          aria-label="Go to an address"
          placeholder="Go to…"
          title="An address, a label, or a register that holds an address"
        />
        <label>
          <input
            type="checkbox"
            checked={asCode}
            disabled={space !== "memory"}
            onChange={() => setAsCode(!asCode)}
          />
          As code
        </label>
      </form>
      <MemoryGrid
        bench={bench}
        space={space}
        asCode={asCode && space === "memory"}
        target={target}
      />
    </>
  );
}
