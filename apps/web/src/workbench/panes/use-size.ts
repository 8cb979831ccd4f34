import type { RefObject } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";

/** The room inside an element, and the size of its font, in pixels. */
export function useSize(element: RefObject<HTMLElement | null>) {
  const [size, setSize] = useState({ width: 0, height: 0, em: 1 });
  useLayoutEffect(() => {
    const observed = element.current as HTMLElement;
    const measure = (): void => {
      const em = Number.parseFloat(getComputedStyle(observed).fontSize) || 1;
      setSize({ width: observed.clientWidth, height: observed.clientHeight, em });
    };
    const observer = new ResizeObserver(measure);
    observer.observe(observed);
    measure();
    return () => observer.disconnect();
  }, [element]);
  return size;
}
