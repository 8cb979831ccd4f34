import { useRef } from "preact/hooks";

const KEYS = [" ", "Enter"];

/**
 * Props that make a `button` tell when it goes down and when it comes up, by pointer or by key. It
 * also comes up when it loses the pointer or the focus, so that it never sticks.
 */
export function useHold(onChange: (isDown: boolean) => void) {
  const holder = useRef<"pointer" | "key" | undefined>(undefined);
  const press = (by: "pointer" | "key"): void => {
    if (holder.current) return;
    holder.current = by;
    onChange(true);
  };
  const release = (by: "pointer" | "key"): void => {
    if (holder.current !== by) return;
    holder.current = undefined;
    onChange(false);
  };
  return {
    onPointerDown(event: PointerEvent): void {
      if (event.button !== 0) return;
      (event.currentTarget as Element).setPointerCapture(event.pointerId);
      press("pointer");
    },
    onPointerUp: () => release("pointer"),
    onLostPointerCapture: () => release("pointer"),
    onKeyDown(event: KeyboardEvent): void {
      if (!KEYS.includes(event.key)) return;
      event.preventDefault();
      press("key");
    },
    onKeyUp(event: KeyboardEvent): void {
      if (!KEYS.includes(event.key)) return;
      event.preventDefault();
      release("key");
    },
    onBlur: () => release("key"),
    // A screen reader or voice control sends a click and nothing else.
    onClick(event: MouseEvent): void {
      if (event.detail !== 0) return;
      press("key");
      release("key");
    },
    // A long touch would open a menu.
    onContextMenu: (event: Event) => event.preventDefault(),
  };
}
