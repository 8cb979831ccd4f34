import { useState } from "preact/hooks";
import type { Bench } from "../state/bench.ts";
import { findRegister, parseAddress, withField } from "./addresses.ts";
import { MemoryGrid, type Space } from "./memory-grid.tsx";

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
    const register = findRegister(bench, text);
    return register
      ? bench.connection.frame.peek().view.registers[register]
      : parseAddress(bench, text);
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
          placeholder="Go to address, label or register"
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
