import type { ComponentChildren } from "preact";
import { useId, useState } from "preact/hooks";

interface Props {
  readonly label: string;
  /** Each tab's name and content. Only the chosen one is built. */
  readonly tabs: Readonly<Record<string, () => ComponentChildren>>;
  readonly first?: string | undefined;
}

const MOVES: Readonly<Record<string, number>> = { ArrowLeft: -1, ArrowRight: 1 };

/** A pane with tabs, which the arrow keys move between. */
export function Tabs({ label, tabs, first }: Props) {
  const id = useId();
  const names = Object.keys(tabs);
  const [picked, pick] = useState(first);
  const chosen = picked !== undefined && picked in tabs ? picked : names[0];
  const move = ({ key, currentTarget }: { key: string; currentTarget: HTMLElement }): void => {
    if (!(key in MOVES)) return;
    const index = (names.indexOf(chosen) + MOVES[key] + names.length) % names.length;
    pick(names[index]);
    currentTarget.querySelectorAll("button")[index].focus();
  };
  return (
    <section class="pane" aria-label={label}>
      <div class="pane-head" role="tablist" aria-label={label} onKeyDown={move}>
        {names.map((name, index) => (
          <button
            key={name}
            type="button"
            role="tab"
            id={`${id}-${index}`}
            aria-selected={name === chosen}
            tabIndex={name === chosen ? 0 : -1}
            onClick={() => pick(name)}
          >
            {name}
          </button>
        ))}
      </div>
      <div
        key={chosen}
        class="pane-body"
        role="tabpanel"
        aria-labelledby={`${id}-${names.indexOf(chosen)}`}
      >
        {tabs[chosen]()}
      </div>
    </section>
  );
}
