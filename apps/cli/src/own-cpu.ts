import { spawnSync } from "node:child_process";
import { realpathSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { defineSystem, type System } from "@scrapyard/machines";
import { EXIT_UNUSABLE, UserError } from "./errors.ts";
import { say } from "./io/output.ts";
import { explaining } from "./io/system-errors.ts";

/** `:line:column` of the innermost call in the user's file that an error went through. */
function placeIn(path: string, error: unknown): string {
  if (!(error instanceof Error)) return "";
  const afterPath = error.stack?.split(pathToFileURL(path).href)[1] ?? error.stack?.split(path)[1];
  return placeIn(path, error.cause) || (/^:\d+(:\d+)?/.exec(afterPath ?? "")?.[0] ?? "");
}

/** A failed import does not say where a syntax error is, but `node --check` does. */
function placeOfSyntaxError(path: string): string {
  const { stderr } = spawnSync(process.execPath, ["--check", path], { encoding: "utf8" });
  return /:\d+$/m.exec(stderr)?.[0] ?? "";
}

/** Loads `--isa ./my-cpu.js`: a module whose default export is what `defineSystem` takes. */
export async function loadOwnCpu(file: string): Promise<System> {
  const path = explaining(`Cannot read ${file}`, () => realpathSync(file));
  const describe = (error: unknown): string => {
    const place = error instanceof SyntaxError ? placeOfSyntaxError(path) : "";
    return `${file}${place || placeIn(path, error)}: ${error instanceof Error ? error.message : error}`;
  };
  // From here on the user's code runs inside ours, and its mistakes can surface anywhere.
  process.once("uncaughtException", (error) => {
    say(describe(error));
    process.exitCode = EXIT_UNUSABLE;
  });
  try {
    const { default: spec } = await import(pathToFileURL(path).href);
    if (typeof spec !== "object" || spec === null)
      throw new Error("it must `export default` an object that describes the CPU");
    return defineSystem(spec);
  } catch (error) {
    throw new UserError(describe(error));
  }
}
