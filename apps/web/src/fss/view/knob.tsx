import { useRef } from "preact/hooks";
import { placeOnArc } from "../../shared/views/lights.ts";
import { KNOB_Y, KNOBS, RING_LIGHTS, STEPS_PER_TURN } from "../controls.ts";
import type { Instrument } from "../instrument.ts";
import { describeTimbre, timbreOf } from "../sound/timbre.ts";

const RING = { radius: 24, degrees: 270 };
const LIGHTS = Array.from({ length: RING_LIGHTS }, (_, light) =>
  placeOnArc(light, RING_LIGHTS, RING.degrees, RING.radius),
);
const FIRST = LIGHTS[0];
const WINDOW = `M${FIRST.x} ${FIRST.y}A${RING.radius} ${RING.radius} 0 1 1 ${-FIRST.x} ${FIRST.y}`;

const DRAG_PIXELS_PER_STEP = 9;
/** A wheel's notch is at least this, and is one step. A touchpad sends less, and it adds up. */
const WHEEL_PIXELS_PER_STEP = 40;
const STEPS_BY_KEY: Readonly<Record<string, number>> = {
  ArrowUp: 1,
  ArrowRight: 1,
  ArrowDown: -1,
  ArrowLeft: -1,
  PageUp: 5,
  PageDown: -5,
  End: RING_LIGHTS,
  Home: -RING_LIGHTS,
};

/** Props that turn a knob by drag, wheel and keys. Up and to the right is clockwise. */
function useTurning(turn: (steps: number) => void) {
  const drag = useRef<{ pointerId: number; x: number; y: number } | undefined>(undefined);
  const partOfStep = useRef(0);
  const move = (steps: number): void => {
    const total = partOfStep.current + steps;
    partOfStep.current = total % 1;
    turn(Math.trunc(total));
  };
  return {
    onPointerDown({ button, currentTarget, pointerId, x, y }: PointerEvent): void {
      if (button !== 0) return;
      (currentTarget as Element).setPointerCapture(pointerId);
      drag.current = { pointerId, x, y };
      partOfStep.current = 0;
    },
    onPointerMove({ pointerId, x, y }: PointerEvent): void {
      const last = drag.current;
      if (last?.pointerId !== pointerId) return;
      drag.current = { pointerId, x, y };
      move((x - last.x + last.y - y) / DRAG_PIXELS_PER_STEP);
    },
    onLostPointerCapture(): void {
      drag.current = undefined;
      partOfStep.current = 0;
    },
    onWheel(event: WheelEvent): void {
      // With Ctrl it is a zoom.
      if (event.ctrlKey) return;
      event.preventDefault();
      const isPixels = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL;
      const steps = (event.deltaX - event.deltaY) / (isPixels ? WHEEL_PIXELS_PER_STEP : 1);
      move(Math.max(-1, Math.min(1, steps)));
    },
    onKeyDown(event: KeyboardEvent): void {
      if (!Object.hasOwn(STEPS_BY_KEY, event.key) || event.altKey || event.metaKey) return;
      event.preventDefault();
      turn(STEPS_BY_KEY[event.key]);
    },
  };
}

/** An endless knob in its ring of lights. It has no pointer, as only the ring knows the value. */
export function Knob({ instrument, index }: { instrument: Instrument; index: number }) {
  const { label, x } = KNOBS[index];
  const lit = instrument.lit(`ring${index + 1}`);
  const values = instrument.values.value;
  const turning = useTurning((steps) => instrument.turn(index, steps));
  const degrees = (360 * instrument.turned.value[index]) / STEPS_PER_TURN;
  return (
    <div
      class="placed dial"
      style={{ "--x": x, "--y": KNOB_Y }}
      role="slider"
      tabIndex={0}
      aria-label={label}
      aria-valuemin={0}
      aria-valuemax={RING_LIGHTS}
      aria-valuenow={values[index]}
      aria-valuetext={`${values[index]}: ${describeTimbre(timbreOf(values))[index]}`}
      {...turning}
    >
      <svg viewBox="-29 -29 58 58" aria-hidden="true">
        <path class="bezel" d={WINDOW} />
        <path class="window" d={WINDOW} />
        {LIGHTS.map(({ x, y }, light) => (
          <g key={light} class={lit[light] ? "led lit" : "led"} transform={`translate(${x} ${y})`}>
            <circle class="glow" r="5" />
            <circle class="die" r="1.35" />
          </g>
        ))}
      </svg>
      <span class="knob">
        <span class="grip" style={{ rotate: `${degrees}deg` }} />
        <span class="cap" />
      </span>
      <span class="legend">{label}</span>
    </div>
  );
}
