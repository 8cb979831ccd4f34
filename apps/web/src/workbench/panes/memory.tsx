import type { Location } from "@scrapyard/machines/debugger";
import { useState } from "preact/hooks";
import type { Bench } from "../state/bench.ts";
import { locate, parseTarget } from "../state/targets.ts";
import { MemoryGrid, type Space } from "./memory-grid.tsx";
import { withField } from "./with-field.ts";

export function valueAt(bench: Bench, location: Location): number {
  const { registers, windows, external } = bench.connection.frame.value.view;
  if (location.space === "register") return windows?.[location.name] ?? registers[location.name];
  return location.space === "memory"
    ? bench.wordAt(location.address)
    : (external[location.address] ?? 0);
}

/** Chooses between main memory and the second address space, where there is one. */
export function SpacePicker({ bench, onPick }: { bench: Bench; onPick?: (space: Space) => void }) {
  if (bench.connection.frame.peek().view.external.length === 0) return null;
  return (
    <select
      name="space"
      aria-label="Address space"
      onChange={({ currentTarget }) => onPick?.(currentTarget.value as Space)}
    >
      <option>memory</option>
      <option>external</option>
    </select>
  );
}

export function Memory({ bench }: { bench: Bench }) {
  const [space, setSpace] = useState<Space>("memory");
  const [asCode, setAsCode] = useState(false);
  const [target, setTarget] = useState({ address: bench.system.cpu.memory.origin });
  const addressOf = (text: string): number => {
    const { system } = bench;
    const names = { system, program: bench.build.latest().program };
    const location = locate(names, parseTarget(names, text, space)) as Location;
    if (location.space !== "register") return location.address;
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
        <SpacePicker bench={bench} onPick={setSpace} />
        <input
          name="address"
          required
          autocomplete="off"
          aria-label="Go to an address"
          placeholder="Go to…"
          title="An address, a label, or a register that holds an address"
        />
        <label>
          <input type="checkbox" checked={asCode} onChange={() => setAsCode(!asCode)} />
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
