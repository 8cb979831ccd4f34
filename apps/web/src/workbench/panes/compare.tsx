import { type Comparison, DEFAULT_RELPRIME_N, MAX_RELPRIME_N } from "@scrapyard/machines";
import { useEffect, useState } from "preact/hooks";
import { formatCount } from "../../shared/views/numbers.ts";
import { Scroller } from "../../shared/views/scroller.tsx";
import type { Bench } from "../state/bench.ts";
import { report } from "../state/notices.ts";
import { Bar } from "./bar.tsx";

interface Measure {
  readonly key: "result" | "bytes" | "instructions" | "cycles" | "cpi" | "clockHertz" | "seconds";
  format(value: number): string;
}

const MEASURES: Readonly<Record<string, Measure>> = {
  Result: { key: "result", format: String },
  Bytes: { key: "bytes", format: formatCount },
  Instructions: { key: "instructions", format: formatCount },
  Cycles: { key: "cycles", format: formatCount },
  CPI: { key: "cpi", format: (cpi) => cpi.toFixed(2) },
  Clock: { key: "clockHertz", format: (hertz) => `${Number((hertz / 1e6).toFixed(1))} MHz` },
  Time: { key: "seconds", format: (seconds) => `${(seconds * 1000).toPrecision(3)} ms` },
};

function Table(props: { rows: readonly Comparison[]; charted: string; isa: string }) {
  const { rows, charted, isa } = props;
  const { key } = MEASURES[charted];
  const most = Math.max(...rows.map((row) => row[key] ?? 0));
  return (
    <table class="figures">
      <thead>
        <tr>
          {["CPU", ...Object.keys(MEASURES)].map((column) => (
            <th key={column} scope="col">
              {column}
            </th>
          ))}
          <th scope="col" class="chart">
            {charted}, to scale
          </th>
        </tr>
      </thead>
      <tbody>
        {rows.map((row) => (
          <tr key={row.isa} class={row.isa === isa ? "chosen" : undefined}>
            <th scope="row">{row.name}</th>
            {Object.values(MEASURES).map(({ key, format }) => (
              <td key={key}>{row[key] === null ? "–" : format(row[key])}</td>
            ))}
            <td class="chart">
              <Bar share={(row[key] ?? 0) / most} />
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** Why the status bar counts a little more for the very same example. */
function OwnRun({ bench, rows }: { bench: Bench; rows: readonly Comparison[] }) {
  const { cpu, relPrime } = bench.system;
  const [cycles, setCycles] = useState<number>();
  useEffect(() => void bench.connection.remote.exampleCycles().then(setCycles, report), [bench]);
  const more = (cycles ?? 0) - (rows.find(({ isa }) => isa === cpu.id)?.cycles ?? 0);
  if (cycles === undefined || more === 0) return null;
  return (
    <p class="hint">
      Here n is put into <code>{relPrime?.input}</code> before the start. When you run the example
      yourself, it finds 0 there and first loads {DEFAULT_RELPRIME_N}, so on {cpu.name} the status
      bar ends at {formatCount(cycles)} cycles: {Math.abs(more)} {more > 0 ? "more" : "fewer"}.
    </p>
  );
}

/** relPrime(n) on every CPU, as a table with a bar chart of one of its columns. */
export function Compare({ bench }: { bench: Bench }) {
  const [n, setN] = useState(DEFAULT_RELPRIME_N);
  const [charted, setCharted] = useState("Cycles");
  const [outcome, setOutcome] = useState<{ n: number; rows: readonly Comparison[] }>();
  useEffect(() => {
    // While the CPUs are still loading, answers can come back in any order.
    let isLatest = true;
    bench.connection.remote.compare(n).then((rows) => isLatest && setOutcome({ n, rows }), report);
    return () => {
      isLatest = false;
    };
  }, [bench, n]);
  return (
    <>
      <div class="pane-tools">
        <label>
          relPrime of
          <input
            type="number"
            class="short"
            required
            min={1}
            max={MAX_RELPRIME_N}
            defaultValue={DEFAULT_RELPRIME_N}
            onInput={({ currentTarget }) =>
              currentTarget.checkValidity() && setN(currentTarget.valueAsNumber)
            }
            onChange={({ currentTarget }) => currentTarget.reportValidity()}
          />
        </label>
        <label>
          Chart
          <select value={charted} onChange={({ currentTarget }) => setCharted(currentTarget.value)}>
            {Object.keys(MEASURES)
              .slice(1)
              .map((name) => (
                <option key={name}>{name}</option>
              ))}
          </select>
        </label>
      </div>
      <Scroller label="Comparison">
        {outcome && (
          <>
            <Table rows={outcome.rows} charted={charted} isa={bench.system.cpu.id} />
            <p class="hint">
              Each CPU finds the smallest number from 2 up that shares no factor with {outcome.n},
              with its own relprime.asm example. Time is at the clock of the team's board, where
              that is known.
            </p>
            {outcome.n === DEFAULT_RELPRIME_N && <OwnRun bench={bench} rows={outcome.rows} />}
          </>
        )}
      </Scroller>
    </>
  );
}
