import type { Assembler } from "@scrapyard/asm";

/** A CPU's instruction table, followed by what its dialect adds. */
export function InstructionSet({ assembler: { cpu, keywords } }: { assembler: Assembler }) {
  const rows = [
    ...cpu.instructions.rows,
    ...keywords.map((keyword) => ({ ...keyword, meaning: "", pattern: "", cycles: "" })),
  ];
  const { sharedMeaning } = cpu.instructions;
  return (
    <>
      <table class="reference">
        <thead>
          <tr>
            {["Written", "Effect and meaning", "Bits", "Cycles"].map((column) => (
              <th key={column} scope="col">
                {column}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(({ usage, help, meaning, pattern, cycles }, index) => (
            <tr key={index}>
              <th scope="row">
                <code>{usage}</code>
              </th>
              <td class="effect">
                {help}
                {meaning && <code class="meaning">{meaning}</code>}
              </td>
              <td>
                <code class="muted">{pattern}</code>
              </td>
              <td>{cycles}</td>
            </tr>
          ))}
        </tbody>
      </table>
      {sharedMeaning && (
        <section class="shared-meaning">
          <h2>What the meanings share</h2>
          <pre class="meaning">{sharedMeaning}</pre>
        </section>
      )}
    </>
  );
}
