import { hexWord } from "@scrapyard/core-bus";
import type { MachineView } from "@scrapyard/debugger";
import type { ControlDeclaration, SignalDeclaration } from "@scrapyard/fsm-control";
import { Scroller } from "./scroller.tsx";

/** A signal's value in words where it has them, and in hex where it is wide. */
export function describeSignal({ values, bits = 1 }: SignalDeclaration, value: number): string {
  const words = values?.[value];
  // A bare "2" would be taken for the multiplexer's input 2.
  if (words !== undefined) return /^\d+$/.test(words) ? `constant ${words}` : words;
  return bits > 5 && value > 9 ? `0x${value.toString(16)}` : String(value);
}

export function isRaised({ idle = 0 }: SignalDeclaration, value: number): boolean {
  return value !== idle;
}

interface Props {
  readonly control: ControlDeclaration;
  readonly view: MachineView;
}

/** The instruction and the state of the last clock, what it is for, and the signals that it raised. */
export function ClockSummary({ control, view: { clock, clocked } }: Props) {
  const isInterrupt = control.preempt?.some(({ start }) => start === clock?.state);
  const raised = Object.entries(control.signals).filter(
    ([name, signal]) => clock && isRaised(signal, clock.signals[name]),
  );
  return (
    <div class="clock-summary" data-state={clock?.state}>
      <Scroller label="The last clock">
        {clock ? (
          <>
            <p>
              {clocked && !isInterrupt && (
                <code class="clocked" title="The instruction that this clock was spent on">
                  {hexWord(clocked.pc)} {clocked.instruction}
                </code>
              )}{" "}
              <strong>{clock.state}</strong> {control.states[clock.state].help}
            </p>
            <ul aria-label="Raised signals">
              {raised.map(([name, signal]) => (
                <li key={name} title={signal.help}>
                  {name}
                  {(signal.bits ?? 1) > 1 || signal.values || signal.idle
                    ? ` = ${describeSignal(signal, clock.signals[name])}`
                    : ""}
                </li>
              ))}
            </ul>
          </>
        ) : (
          <p>Step one clock to see the state that it is spent in and the signals that it raises.</p>
        )}
      </Scroller>
    </div>
  );
}
