import { hexWord } from "@scrapyard/core-bus";
import { dataMemoryOf } from "@scrapyard/cpu";
import { dataSpaceOf, stackIndex } from "@scrapyard/debugger";
import type { StackConvention } from "@scrapyard/machines";
import { Scroller } from "../../shared/views/scroller.tsx";
import { ValueField } from "../../shared/views/value-field.tsx";
import type { Bench } from "../state/bench.ts";
import { preferences } from "../state/preferences.ts";
import { valueAt } from "./memory.tsx";
import { lineAt } from "./places.tsx";

/** What has just been popped, or is about to be pushed, and then what the stack holds. */
const FREE_WORDS = 2;
const MOST_ITEMS = 48;

/** The words round the stack pointer, newest first. It follows the pointer. */
export function Stack({ bench, stack }: { bench: Bench; stack: StackConvention }) {
  const memory = dataMemoryOf(bench.system.cpu);
  const space = dataSpaceOf(bench.system.cpu);
  const { view } = bench.connection.frame.value;
  const before = bench.connection.previous.value?.[space];
  const pointer = view.registers[stack.pointer];
  const returns = new Set(view.calls?.map(({ returnTo }) => returnTo));
  const depthOfPointer = stack.pointsAtFree ? -1 : 0;
  // A pointer of 0 is one that has not been set, or that of an empty stack at the end of memory.
  const items = pointer === 0 && !stack.growsUp ? 1 + depthOfPointer : MOST_ITEMS;
  const depths = Array.from({ length: FREE_WORDS + items }, (_, row) => row - FREE_WORDS);

  const row = (depth: number) => {
    const unwrapped = stackIndex(memory, stack, pointer, depth);
    const index = (unwrapped + memory.words) % memory.words;
    if (depth > 0 && index !== unwrapped) return null;
    const address = memory.addressOf(index);
    const word = valueAt(bench, { space, address });
    const line = depth >= 0 && returns.has(word) && lineAt(bench, word);
    return (
      <li key={depth} class={depth < 0 ? "free" : undefined}>
        <span class={depth === depthOfPointer ? "address pointed-at" : "address"}>
          {hexWord(address)}
        </span>
        <ValueField
          label={`Stack word at ${hexWord(address)}`}
          value={word}
          radix={preferences.value.radix}
          changed={before !== undefined && before[index % before.length] !== word}
          tabIndex={-1}
          onEdit={(value) => bench.act({ location: { space, address }, value })}
        />
        {line && <span title={`The address of a return to line ${line}`}>↩ line {line}</span>}
      </li>
    );
  };
  return (
    <section class="pane stack" aria-label="Stack">
      <div class="pane-head">
        <h2>Stack</h2>
        <code class="pointed-at">{stack.pointer}</code>
      </div>
      <Scroller label="Words of the stack">
        <ol>{depths.map(row)}</ol>
      </Scroller>
    </section>
  );
}
