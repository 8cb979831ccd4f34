import { hexWord } from "@scrapyard/core-bus";
import { dataMemoryOf, disassembleAt, linearMemory } from "@scrapyard/cpu";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { type Radix, WORD_CHARACTERS } from "../../shared/views/numbers.ts";
import { ValueField } from "../../shared/views/value-field.tsx";
import type { Bench } from "../state/bench.ts";
import { preferences } from "../state/preferences.ts";
import { useSize } from "./use-size.ts";

export type Space = "memory" | "data" | "external";

interface Props {
  readonly bench: Bench;
  readonly space: Space;
  /** One word to a row, with its disassembly. */
  readonly asCode: boolean;
  /** The address to show. A new object shows it again. */
  readonly target: { readonly address: number };
}

// In ems.
const ROW_HEIGHT = 1.7;
const CHARACTER = 0.61;
const CELL_PADDING = 0.85;
const ADDRESS_WIDTH = 4;

/** A power of two, so that each row starts at a round address. */
function columnsThatFit(ems: number, radix: Radix): number {
  const cellWidth = WORD_CHARACTERS[radix] * CHARACTER + CELL_PADDING;
  return 2 ** Math.floor(Math.log2(Math.max(1, (ems - ADDRESS_WIDTH) / cellWidth)));
}

/** How many words a key moves the cursor by. Left and right first move within the word's field. */
function distanceOf({ key, target }: KeyboardEvent, columns: number, rowsInPage: number): number {
  const { selectionStart, selectionEnd, value } = target as HTMLInputElement;
  const distances: Record<string, number> = {
    ArrowUp: -columns,
    ArrowDown: columns,
    PageUp: -columns * rowsInPage,
    PageDown: columns * rowsInPage,
    ArrowLeft: selectionStart === 0 ? -1 : 0,
    ArrowRight: selectionEnd === value.length ? 1 : 0,
  };
  return distances[key] ?? 0;
}

/** The words of an address space, of which only those in sight are built. The arrow keys move about. */
export function MemoryGrid({ bench, space, asCode, target }: Props) {
  const { cpu } = bench.system;
  const { view } = bench.connection.frame.value;
  const { radix } = preferences.value;
  const words = view[space] ?? view.memory;
  const before = bench.connection.previous.value?.[space];
  const map = {
    memory: cpu.memory,
    data: dataMemoryOf(cpu),
    external: linearMemory({ words: words.length }),
  }[space];
  const indexOf = (address: number): number => map.indexOf(address & 0xffff) % words.length;

  const area = useRef<HTMLDivElement>(null);
  const { width, height, em } = useSize(area);
  const rowHeight = Math.round(ROW_HEIGHT * em);
  const columns = asCode ? 1 : columnsThatFit(width / em, radix);
  const [scrollTop, setScrollTop] = useState(0);
  const [cursor, setCursor] = useState(indexOf(target.address));
  const takesFocus = useRef(false);

  const scrollTo = (index: number): void => {
    const top = Math.floor(index / columns) * rowHeight;
    area.current?.scrollTo({ top });
    setScrollTop(area.current?.scrollTop ?? top);
  };
  useEffect(() => {
    setCursor(indexOf(target.address));
    scrollTo(indexOf(target.address));
  }, [target, space]);
  useEffect(() => scrollTo(cursor), [columns, rowHeight]);
  useLayoutEffect(() => {
    if (takesFocus.current) area.current?.querySelector<HTMLElement>(".cursor input")?.focus();
    takesFocus.current = false;
  });

  const rowsInSight = Math.ceil(height / rowHeight) + 1;
  const moveCursor = (event: KeyboardEvent): void => {
    const distance = distanceOf(event, columns, Math.max(1, rowsInSight - 2));
    if (!distance) return;
    event.preventDefault();
    takesFocus.current = true;
    setCursor(Math.min(words.length - 1, Math.max(0, cursor + distance)));
  };

  const cell = (index: number) => (
    <span
      key={index}
      class={`cell${index === cursor ? " cursor" : ""}${space === "memory" && index === indexOf(view.pc) ? " at-pc" : ""}`}
      onFocusIn={() => setCursor(index)}
    >
      <ValueField
        label={`Word at ${hexWord(map.addressOf(index))}`}
        value={words[index]}
        radix={radix}
        changed={before !== undefined && before[index] !== words[index]}
        tabIndex={index === cursor ? 0 : -1}
        onEdit={(value) => bench.act({ location: { space, address: map.addressOf(index) }, value })}
      />
    </span>
  );
  const readMemory = (address: number): number => words[indexOf(address)];
  const rowCount = Math.ceil(words.length / columns);
  const inSight = Array.from(
    { length: rowsInSight },
    (_, n) => Math.floor(scrollTop / rowHeight) + n,
  );
  // The cursor's row is always there, so that it keeps the focus and Tab can reach the grid.
  const rows = [...new Set([...inSight, Math.floor(cursor / columns)])].sort((a, b) => a - b);
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: the keys are those of the fields inside
    <div
      class="scroller memory"
      ref={area}
      onScroll={({ currentTarget }) => setScrollTop(currentTarget.scrollTop)}
      onKeyDown={moveCursor}
    >
      <div style={{ height: `${rowCount * rowHeight}px` }}>
        {rows
          .filter((row) => row < rowCount)
          .map((row) => (
            <div
              key={row}
              class="row"
              style={{ top: `${row * rowHeight}px`, height: `${rowHeight}px` }}
            >
              <span class="address">{hexWord(map.addressOf(row * columns))}</span>
              {Array.from({ length: columns }, (_, column) => row * columns + column)
                .filter((index) => index < words.length)
                .map(cell)}
              {asCode && disassembleAt({ cpu, readMemory }, map.addressOf(row)).text}
            </div>
          ))}
      </div>
    </div>
  );
}
