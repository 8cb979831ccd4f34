import { boardsOf, loadCatalogue, type System } from "@scrapyard/machines";
import { UserError } from "../errors.ts";
import { print, standardOutput } from "../io/output.ts";
import { formatTable } from "../layout.ts";
import { resolveIsa } from "../resolve-isa.ts";

async function printExample(path: string): Promise<void> {
  const [isa, name] = path.split("/");
  const { cpu, examples } = await resolveIsa(isa);
  const example = examples.find(({ file }) => file === name);
  if (!example) {
    const known = examples.map(({ file }) => `${cpu.id}/${file}`).join(", ");
    throw new UserError(`There is no example "${path}"; ${cpu.name} has ${known}`);
  }
  standardOutput.write(example.source);
}

function asJson(system: System): object {
  const { cpu, examples } = system;
  const { id, name, summary, credit, clockHertz = null } = cpu;
  const listed = examples.map(({ file, help, needsKernel = false, board }) => ({
    file,
    help,
    needsKernel,
    board,
  }));
  const boards = boardsOf(system).map((board) => ({ id: board.id, name: board.name }));
  return { id, name, summary, credit, clockHertz, examples: listed, boards };
}

function describe({ cpu, examples, otherBoards = [] }: System): string {
  const rows = examples.map(({ file, help, needsKernel, board }) => [
    `    ${file}`,
    `${help}${needsKernel ? " (needs --kernel)" : ""}${board ? ` (needs --on ${board})` : ""}`,
  ]);
  return [
    `${cpu.id}  ${cpu.name}: ${cpu.summary}`,
    `  ${cpu.credit}`,
    ...otherBoards.map(({ id, name }) => `  Another board: ${name} (--on ${id})`),
    ...formatTable(rows),
    "",
  ].join("\n");
}

export async function listIsas({
  example,
  json,
}: {
  example?: string;
  json?: boolean;
}): Promise<void> {
  if (example !== undefined) return printExample(example);
  const systems = await loadCatalogue();
  if (json) return print(JSON.stringify(systems.map(asJson)));
  for (const system of systems) print(describe(system));
  print(
    `To get an example: scrapyard isas --example ${systems[0].cpu.id}/${systems[0].examples[0].file}`,
  );
}
