import {
  type Comparison,
  compareRelPrime,
  DEFAULT_RELPRIME_N,
  loadCatalogue,
} from "@scrapyard/machines";
import { refusing } from "../errors.ts";
import { print } from "../io/output.ts";
import { formatTable, grouped } from "../layout.ts";

const HEADINGS = ["isa", "result", "bytes", "instructions", "cycles", "CPI", "clock", "time"];
const UNKNOWN = "-";

function cells({
  isa,
  result,
  bytes,
  instructions,
  cycles,
  cpi,
  clockHertz,
  seconds,
}: Comparison): string[] {
  return [
    isa,
    ...[result, bytes, instructions, cycles].map(grouped),
    cpi.toFixed(2),
    clockHertz === null ? UNKNOWN : `${Number((clockHertz / 1e6).toFixed(2))} MHz`,
    seconds === null ? UNKNOWN : `${(seconds * 1e3).toFixed(3)} ms`,
  ];
}

export async function compareCpus({
  n = DEFAULT_RELPRIME_N,
  json,
}: {
  n?: number;
  json?: boolean;
}): Promise<void> {
  const systems = await loadCatalogue();
  const rows = refusing("-n", () => compareRelPrime(systems, n));
  if (json) return print(JSON.stringify(rows));
  print(`relPrime(${n}), timed at the clock of each team's board where that is known\n`);
  for (const line of formatTable([HEADINGS, ...rows.map(cells)], 1)) print(line);
}
