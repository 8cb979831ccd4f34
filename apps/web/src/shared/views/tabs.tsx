import type { Signal } from "@preact/signals";
import type { ComponentChildren } from "preact";
import { useId } from "preact/hooks";

interface Props {
  readonly label: string;
  /** Each tab's name and content. Only the chosen one is built. */
  readonly tabs: Readonly<Record<string, () => ComponentChildren>>;
  /** The name of the tab that is showing; the first shows while there is no such tab. */
  readonly choice: Signal<string>;
}

const MOVES: Readonly<Record<string, number>> = { ArrowLeft: -1, ArrowRight: 1 };

/** A pane with tabs, which the arrow keys move between. */
export function Tabs({ label, tabs, choice }: Props) {
  const id = useId();
  const names = Object.keys(tabs);
  const chosen = choice.value in tabs ? choice.value : names[0];
  const pick = (name: string): void => {
    choice.value = name;
  };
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
