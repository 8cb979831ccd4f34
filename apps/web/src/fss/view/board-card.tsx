import { hexWord } from "@scrapyard/core-bus";
import { useHold } from "../../shared/input/use-hold.ts";
import { SevenSegment } from "../../shared/views/seven-segment.tsx";
import type { Instrument } from "../instrument.ts";

const BITS = [7, 6, 5, 4, 3, 2, 1, 0];

function HeldButton(props: { instrument: Instrument; id: string; label: string }) {
  const hold = useHold((isDown) => props.instrument.press(props.id, isDown));
  return (
    <button type="button" {...hold}>
      {props.label}
    </button>
  );
}

/** What was on the FPGA's own board: the debugging display, reset and power. */
export function BoardCard({ instrument }: { instrument: Instrument }) {
  const devices = instrument.frame.value?.devices ?? [];
  const digits = devices.find((device) => device.kind === "digits");
  const address = hexWord(devices.find((device) => device.kind === "readout")?.value ?? 0);
  const switches = instrument.switches.value;
  const firmware = instrument.firmware.value;
  return (
    <section class="card" aria-labelledby="board-heading">
      <h2 id="board-heading">Behind the panel</h2>
      <div class="row">
        <SevenSegment label={`Display: ${digits?.text}`} masks={digits?.segments ?? [0, 0, 0, 0]} />
        <p>
          The word at <code>0x{address}</code>
        </p>
      </div>
      <fieldset class="switches" aria-label="Slide switches">
        {BITS.map((bit) => (
          <button
            key={bit}
            type="button"
            role="switch"
            aria-label={`Switch ${bit}`}
            aria-checked={((switches >> bit) & 1) === 1}
            onClick={() => instrument.setSwitches(switches ^ (1 << bit))}
          >
            {bit}
          </button>
        ))}
      </fieldset>
      <div class="row">
        <HeldButton instrument={instrument} id="addressHigh" label="Address high" />
        <HeldButton instrument={instrument} id="addressLow" label="Address low" />
      </div>
      <div class="row">
        <button
          type="button"
          title="Keeps the saved programs"
          onClick={() => instrument.press("reset", true)}
        >
          Reset
        </button>
        <button
          type="button"
          title="Loses the saved programs"
          onClick={() => firmware && instrument.powerOn(firmware)}
        >
          Power off and on
        </button>
      </div>
    </section>
  );
}
