import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join, sep } from "node:path";

/**
 * Turns a package's `programs/` folder into `src/programs.generated.ts`. Assembly stays in files
 * of its own, yet reaches Node, a page and a worker alike with no file system or bundler plug-in.
 */
export function embedPrograms(packageFolder: string): void {
  const folder = join(packageFolder, "programs");
  if (!existsSync(folder)) return;
  const files = readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((name) => statSync(join(folder, name)).isFile())
    .sort()
    .map((name) => [name.replaceAll(sep, "/"), readFileSync(join(folder, name), "utf8")]);
  const code = `// Generated from ../programs by tools/build/programs.ts.
export const PROGRAMS: Readonly<Record<string, string>> = ${JSON.stringify(Object.fromEntries(files), null, 2)};
`;
  const target = join(packageFolder, "src", "programs.generated.ts");
  if (!existsSync(target) || readFileSync(target, "utf8") !== code) writeFileSync(target, code);
}
