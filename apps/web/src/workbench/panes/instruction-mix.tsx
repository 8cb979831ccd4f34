import { formatCount } from "../../shared/views/numbers.ts";
import { Scroller } from "../../shared/views/scroller.tsx";
import type { Bench } from "../state/bench.ts";
import { Bar } from "./bar.tsx";
import { Replay } from "./replay.tsx";

const COLUMNS = ["Instruction", "Executed", "Cycles", "CPI", "Share"];

export function InstructionMix({ bench }: { bench: Bench }) {
  const { view } = bench.connection.frame.value;
  const { mix, instructions } = view;
  if (!view.hasEveryClock) {
    return (
      <p class="hint">
        A run that goes flat out is counted by a replay, once it has stopped.{" "}
        <Replay bench={bench} />
      </p>
    );
  }
  if (mix.length === 0)
    return <p class="hint">Run or step the program to count its instructions.</p>;
  const cycles = mix.reduce((sum, entry) => sum + entry.cycles, 0);
  return (
    <Scroller label="Executed instructions">
      <p class="summary">
        <b>{formatCount(instructions)}</b> instructions in <b>{formatCount(cycles)}</b> cycles: CPI{" "}
        <b data-cpi>{(cycles / instructions).toFixed(2)}</b>
      </p>
      <table class="figures">
        <thead>
          <tr>
            {COLUMNS.map((column) => (
              <th key={column} scope="col">
                {column}
              </th>
            ))}
            <td />
          </tr>
        </thead>
        <tbody>
          {mix.map(({ mnemonic, count, cycles }) => (
            <tr key={mnemonic}>
              <th scope="row">
                <code>{mnemonic}</code>
              </th>
              <td>{formatCount(count)}</td>
              <td>{formatCount(cycles)}</td>
              <td>{(cycles / count).toFixed(2)}</td>
              <td>{((100 * count) / instructions).toFixed(1)}%</td>
              <td class="chart">
                <Bar share={count / mix[0].count} />
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </Scroller>
  );
}
