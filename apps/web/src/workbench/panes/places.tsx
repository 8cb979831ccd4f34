import { hexWord } from "@scrapyard/core-bus";
import { Icon } from "../../shared/views/transport.tsx";
import type { Bench } from "../state/bench.ts";

/** The line that an address of the running program comes from. */
export function lineAt(bench: Bench, address: number): number | undefined {
  return bench.isCurrent.value ? bench.build.value.map?.lineAt(address) : undefined;
}

/** An address as its line, which a click shows in the editor; `withText` adds what the line says. */
export function LineLink(props: { bench: Bench; address: number; withText?: boolean }) {
  const { bench, address, withText } = props;
  const line = lineAt(bench, address);
  if (line === undefined) return <code>0x{hexWord(address)}</code>;
  const show = (): void => {
    bench.revealed.value = { line, column: 1, length: Number.POSITIVE_INFINITY };
  };
  return (
    <button type="button" class="link" onClick={show}>
      line {line}
      {withText && <code> {bench.sourceLines.value[line - 1]?.trim()}</code>}
    </button>
  );
}

/** Winds the run back to just before an instruction. */
export function GoBack({ bench, to, what }: { bench: Bench; to: number; what: string }) {
  const label = `Go back to ${what}`;
  return (
    <button
      type="button"
      class="command"
      aria-label={label}
      title={label}
      onClick={() => bench.goTo(to)}
    >
      <Icon name="Go back" />
    </button>
  );
}
