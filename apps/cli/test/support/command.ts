import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, onTestFinished } from "vitest";

// These tests run the built command, as a user does.
const COMMAND = fileURLToPath(new URL("../../bin/scrapyard.js", import.meta.url));
const STACK_FRAME = /^\s+at .*:\d+:\d+/m;

/** Windows has no file modes and no /dev, and one process cannot send another a signal. */
export const IS_POSIX = process.platform !== "win32";

const argumentsOf = (line) => [COMMAND, ...(Array.isArray(line) ? line : line.split(" "))];

/** A folder with these files, removed after the test, and the command at work in it. */
export function workspace(files = {}) {
  const cwd = mkdtempSync(join(tmpdir(), "scrapyard test "));
  onTestFinished(() => rmSync(cwd, { recursive: true, maxRetries: 10 }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(cwd, name)), { recursive: true });
    writeFileSync(join(cwd, name), content);
  }
  return {
    path: (name) => join(cwd, name),
    read: (name) => readFileSync(join(cwd, name), "utf8"),
    list: () => readdirSync(cwd).sort(),

    /** Runs a command line to its end. A stack trace fails the test. */
    run(line, input = "") {
      const options = { cwd, input, encoding: "utf8", maxBuffer: 1 << 26 };
      const { status, stdout, stderr } = spawnSync(process.execPath, argumentsOf(line), options);
      expect(stderr).not.toMatch(STACK_FRAME);
      return { status, stdout, stderr };
    },

    /** Starts a command line, and waits for its first output. */
    async start(line, nodeOptions = []) {
      const child = spawn(process.execPath, [...nodeOptions, ...argumentsOf(line)], { cwd });
      // Windows does not remove a folder that a process is still at work in.
      onTestFinished(async () => {
        child.kill();
        await ended;
      });
      const output = { stdout: "", stderr: "" };
      for (const stream of ["stdout", "stderr"]) {
        child[stream].on("data", (data) => {
          output[stream] += data;
        });
      }
      const ended = once(child, "close").then(([status]) => ({ status, ...output }));
      await Promise.race([once(child.stdout, "data"), ended]);
      return { child, output, ended };
    },
  };
}

/** A workspace that holds one of the examples. */
export function withExample(path) {
  const source = workspace().run(`isas --example ${path}`).stdout;
  return { source, ...workspace({ [path.split("/")[1]]: source }) };
}
