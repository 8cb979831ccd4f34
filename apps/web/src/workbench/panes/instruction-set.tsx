import type { Assembler } from "@scrapyard/asm";

/** A CPU's instruction table, followed by what its dialect adds. */
export function InstructionSet({ assembler: { cpu, keywords } }: { assembler: Assembler }) {
  const rows = [
    ...cpu.instructions.rows,
    ...keywords.map((keyword) => ({ ...keyword, pattern: "", cycles: "" })),
  ];
  return (
    <table class="reference">
      <thead>
        <tr>
          {["Written", "Effect", "Bits", "Cycles"].map((column) => (
            <th key={column} scope="col">
              {column}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map(({ usage, help, pattern, cycles }, index) => (
          <tr key={index}>
            <th scope="row">
              <code>{usage}</code>
            </th>
            <td>{help}</td>
            <td>
              <code class="muted">{pattern}</code>
            </td>
            <td>{cycles}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
