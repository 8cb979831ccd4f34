import { deepStrictEqual, ok } from "node:assert";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { run } from "../build/shell.ts";
import { ROOT } from "../build/workspace.ts";

interface CodeBlock {
  readonly language: string;
  /** What follows the language on the opening fence: the file to save it as. */
  readonly file: string;
  readonly text: string;
}

function codeBlocks(path: string): CodeBlock[] {
  const blocks = readFileSync(path, "utf8").matchAll(/^```(\w+) ?(\S*)\n([\s\S]*?)^```$/gm);
  return Array.from(blocks, ([, language, file, text]) => ({ language, file, text }));
}

const linesOf = (text: string): string[] =>
  text
    .split("\n")
    .map((line) => line.trimEnd())
    .filter(Boolean);

/** The packages that a README tells its reader to install. */
export function packagesToInstall(packageFolder: string): string[] {
  const readme = readFileSync(join(packageFolder, "README.md"), "utf8");
  return /^npm install (.+)$/m.exec(readme)?.[1].split(" ") ?? [];
}

/** Runs a README's examples in `project`. Each must print what the comments after `console.log` say. */
export function checkReadme(packageFolder: string, project: string): void {
  const examples = codeBlocks(join(packageFolder, "README.md")).filter(
    ({ language }) => language === "js",
  );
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
      linesOf(run(process.execPath, ["example.mjs"], { cwd: project, env })),
      expected,
    );
  }
}

/** Follows the tutorial in `project`: saves each named block, and runs each `console` block. */
export function checkTutorial(project: string, scrapyard: string): void {
  const blocks = codeBlocks(join(ROOT, "docs", "your-own-cpu.md"));
  ok(
    blocks.some(({ language }) => language === "console"),
    "the tutorial runs nothing",
  );
  for (const { language, file, text } of blocks) {
    if (file) writeFileSync(join(project, file), text);
    if (language !== "console") continue;
    for (const session of text.split(/^\$ npx scrapyard /m).slice(1)) {
      const [command, ...expected] = linesOf(session);
      deepStrictEqual(
        linesOf(run(process.execPath, [scrapyard, ...command.split(" ")], { cwd: project })),
        expected,
      );
    }
  }
}
