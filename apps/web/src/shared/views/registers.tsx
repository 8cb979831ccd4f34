import type { Cpu, Register } from "@scrapyard/cpu";
import type { MachineView } from "@scrapyard/debugger";
import { type Radix, WORD_CHARACTERS } from "./numbers.ts";
import { ValueField } from "./value-field.tsx";

interface Props {
  readonly cpu: Cpu;
  readonly view: MachineView;
  /** What was shown before; whatever differs from it is marked. */
  readonly previous: MachineView | undefined;
  readonly radix: Radix;
  readonly onEdit?: (name: string, value: number) => void;
  /** What the CPU's register windows show, now and before. */
  readonly windows?: { readonly now: Values; readonly before: Values | undefined };
}

type Values = Readonly<Record<string, number>>;

function Group(props: {
  registers: readonly Pick<Register, "name" | "bits" | "help">[];
  /** Side by side, each as wide as it needs, and not in columns. */
  packed?: boolean;
  values: Values;
  before: Values | undefined;
  radix: Radix;
  onEdit: Props["onEdit"];
}) {
  const { registers, packed, values, before, radix, onEdit } = props;
  const name = Math.max(...registers.map((register) => register.name.length));
  return (
    <div
      class={packed ? "register-group packed" : "register-group"}
      style={{ "--characters": name + WORD_CHARACTERS[radix] }}
    >
      {registers.map(({ name, bits = 16, help }) => (
        <div key={name} class="register" title={help} data-register={name}>
          <span aria-hidden="true">{name}</span>
          <ValueField
            label={name}
            value={values[name]}
            bits={bits}
            radix={radix}
            changed={before !== undefined && before[name] !== values[name]}
            onEdit={onEdit && ((edited) => onEdit(name, edited))}
          />
        </div>
      ))}
    </div>
  );
}

/** A CPU's registers and flags, with the banked ones and the clock-level latches folded away. */
export function Registers(props: Props) {
  const { cpu, view, previous, radix, onEdit, windows } = props;
  const withRole = (...roles: Register["role"][]) =>
    roles.flatMap((role) => cpu.registers.filter((register) => register.role === role));
  const group = (registers: readonly Pick<Register, "name">[], packed = false) =>
    registers.length > 0 && (
      <Group
        registers={registers}
        packed={packed}
        values={{ ...view.registers, ...windows?.now }}
        before={previous && { ...previous.registers, ...windows?.before }}
        radix={radix}
        onEdit={onEdit}
      />
    );
  const banked = withRole("banked");
  const latches = Object.keys(cpu.hardware?.latches ?? {}).map((name) => ({ name }));
  const { doubtfulLatches = [] } = view;
  return (
    <div class="registers">
      {group(withRole("pc", "flag"), true)}
      {group(withRole(undefined))}
      {group(
        Object.keys(windows?.now ?? {}).map((name) => ({ name })),
        true,
      )}
      {group(withRole("input", "output"), true)}
      {banked.length > 0 && (
        <details>
          <summary>Banked registers ({banked.length})</summary>
          {group(banked)}
        </details>
      )}
      {latches.length > 0 && view.clock && (
        <details>
          <summary>Clock-level latches ({latches.length})</summary>
          {doubtfulLatches.length > 0 && (
            <p class="muted">Not known until the run is replayed: {doubtfulLatches.join(", ")}</p>
          )}
          <Group
            registers={latches.filter(({ name }) => !doubtfulLatches.includes(name))}
            values={view.clock.latches}
            before={previous?.clock?.latches}
            radix={radix}
            onEdit={undefined}
          />
        </details>
      )}
    </div>
  );
}
