import { deepStrictEqual, ok } from "node:assert";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { run } from "../build/shell.ts";
import { ROOT } from "../build/workspace.ts";

/** Ends an example that loops for ever, which would otherwise hang the whole test run. */
const PATIENCE_MS = 100_000;

interface CodeBlock {
  readonly language: string;
  /** What follows the language on the opening fence: the file to save it as. */
  readonly file: string;
  readonly text: string;
}

export function codeBlocks(path: string): CodeBlock[] {
  const blocks = readFileSync(path, "utf8").matchAll(/^```(\w+) ?(\S*)\n([\s\S]*?)^```$/gm);
  return Array.from(blocks, ([, language, file, text]) => ({ language, file, text }));
}

export const linesOf = (text: string): string[] =>
  text
    .split("\n")
    .map((line) => line.trimEnd())
    .filter(Boolean);

/** The packages that a README tells its reader to install. */
export function packagesToInstall(packageFolder: string): string[] {
  const readme = readFileSync(join(packageFolder, "README.md"), "utf8");
  return /^npm install (.+)$/m.exec(readme)?.[1].split(" ") ?? [];
}

export function examplesOf(packageFolder: string): CodeBlock[] {
  return codeBlocks(join(packageFolder, "README.md")).filter(({ language }) => language === "js");
}

/** Runs a README's examples in `project`. Each must print what the comments after `console.log` say. */
export function checkReadme(packageFolder: string, project: string): void {
  const examples = examplesOf(packageFolder);
  ok(examples.length > 0, `${packageFolder} has no example`);
  for (const { text } of examples) {
    const expected = Array.from(
      text.matchAll(/console\.log\(.*\); \/\/ (.*)$/gm),
      ([, line]) => line,
    );
    ok(expected.length > 0, `the example of ${packageFolder} does not say what it prints`);
    writeFileSync(join(project, "example.mjs"), text);
    const env = { ...process.env, FORCE_COLOR: "0" };
    deepStrictEqual(
      linesOf(run(process.execPath, ["example.mjs"], { cwd: project, env, timeout: PATIENCE_MS })),
      expected,
    );
  }
}

/** The pages that a reader follows step by step. */
export const TUTORIALS = {
  cpuFile: join(ROOT, "docs", "your-own-cpu.md"),
  javaScript: join(ROOT, "docs", "javascript-cpu.md"),
} as const;

/** The commands of a `console` block, each with the lines that it is to print. */
export function sessionsOf(block: string): { command: string; expected: string[] }[] {
  return block
    .split(/^\$ /m)
    .slice(1)
    .map(linesOf)
    .map(([command, ...expected]) => ({ command, expected }));
}

/**
 * Follows the tutorials in `project`: saves each named block, and runs each `console` block. It stops
 * at the first Verilog, which needs a simulator and is left to the cross-check.
 */
export function checkTutorials(project: string, scrapyard: string): void {
  for (const page of Object.values(TUTORIALS)) {
    let commands = 0;
    for (const { language, file, text } of codeBlocks(page)) {
      if (language === "verilog") break;
      if (file) writeFileSync(join(project, file), text);
      for (const { command, expected } of language === "console" ? sessionsOf(text) : []) {
        const args = command.replace(/^npx scrapyard /, "").split(" ");
        const output = run(process.execPath, [scrapyard, ...args], { cwd: project });
        deepStrictEqual(linesOf(output), expected);
        commands++;
      }
    }
    ok(commands > 0, `${page} runs nothing`);
  }
}
