import type { ComponentChildren } from "preact";
import { useId } from "preact/hooks";

/** A button that opens a panel beneath itself. Using any button in the panel closes it. */
export function Menu({ label, children }: { label: string; children: ComponentChildren }) {
  const id = useId();
  const placePanel = ({ currentTarget }: { currentTarget: HTMLElement }): void => {
    const { bottom, left } = currentTarget.getBoundingClientRect();
    const { style } = currentTarget.nextElementSibling as HTMLElement;
    style.setProperty("--top", `${bottom}px`);
    style.setProperty("--left", `${left}px`);
  };
  return (
    <>
      <button type="button" class="quiet opens-menu" popovertarget={id} onClick={placePanel}>
        {label}
      </button>
      {/* biome-ignore lint/a11y: the clicks are those of its buttons, which the keyboard makes too */}
      <div
        id={id}
        class="menu"
        popover="auto"
        onClick={({ target, currentTarget }) =>
          (target as Element).closest("button") && currentTarget.hidePopover()
        }
      >
        {children}
      </div>
    </>
  );
}
