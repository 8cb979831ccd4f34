import type { ClockReport } from "@scrapyard/cpu";
import type { ControlDeclaration, SignalDeclaration } from "@scrapyard/fsm-control";
import { Scroller } from "./scroller.tsx";

/** A signal's value in words where it has them, and in hex where it is wide. */
export function describeSignal({ values, bits = 1 }: SignalDeclaration, value: number): string {
  return values?.[value] ?? (bits > 5 && value > 9 ? `0x${value.toString(16)}` : String(value));
}

export function isRaised({ idle = 0 }: SignalDeclaration, value: number): boolean {
  return value !== idle;
}

interface Props {
  readonly control: ControlDeclaration;
  readonly clock: ClockReport | undefined;
}

/** The state of the last clock, what it is for, and the signals that it raised. */
export function ClockSummary({ control, clock }: Props) {
  const raised = Object.entries(control.signals).filter(
    ([name, signal]) => clock && isRaised(signal, clock.signals[name]),
  );
  return (
    <div class="clock-summary" data-state={clock?.state}>
      <Scroller label="The last clock">
        {clock ? (
          <>
            <p>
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
