import { once } from "node:events";
import { chmodSync, existsSync } from "node:fs";
import { request } from "node:http";
import { expect, onTestFinished, test, vi } from "vitest";
import { IS_POSIX, workspace } from "./support/command.ts";

async function serve() {
  const { output } = await workspace().start("play --no-open --port 0");
  const { hostname, port } = new URL(output.stdout.trim());
  // Not fetch, which would tidy the path before the server sees it.
  const ask = async (path, method = "GET") => {
    const [response] = await once(request({ hostname, port, path, method }).end(), "response");
    const body = Buffer.concat(await response.toArray()).toString();
    return { status: response.statusCode, headers: response.headers, body };
  };
  return { hostname, port, ask };
}

test("play serves the game and the workbench on loopback", async () => {
  const { hostname, ask } = await serve();
  expect(hostname).toBe("127.0.0.1");
  for (const path of ["/", "/?players=0", "/workbench/"]) {
    expect(await ask(path)).toMatchObject({
      status: 200,
      headers: { "content-type": "text/html; charset=utf-8" },
      body: expect.stringMatching(/<!doctype html>/i),
    });
  }
  expect((await ask("/workbench?isa=lime")).headers.location).toBe("/workbench/?isa=lime");
});

test("it serves only the app's own files, and outlives bad requests", async () => {
  const { ask } = await serve();
  for (const path of ["/../main.js", "/%2e%2e/main.js", "/..%2fmain.js", "/%", "/%00", "/none"]) {
    expect((await ask(path)).status, path).toBe(404);
  }
  expect((await ask("/", "POST")).status).toBe(405);
  expect(await ask("/", "HEAD")).toMatchObject({ status: 200, body: "" });
});

test.runIf(IS_POSIX).each([
  ["linux", "xdg-open", ""],
  ["darwin", "open", ""],
  ["win32", "rundll32", "url.dll,FileProtocolHandler\n"],
])("on %s, %s gets the whole address", async (platform, opener, before) => {
  const { start, path, read } = workspace({
    [opener]: '#!/bin/sh\nprintf "%s\\n" "$@" > opened\n',
    "pretend.cjs": `Object.defineProperty(process, "platform", { value: "${platform}" });`,
  });
  chmodSync(path(opener), 0o755);
  vi.stubEnv("PATH", path(""));
  onTestFinished(() => vi.unstubAllEnvs());
  const { output } = await start("play --port 0 --mode song --speed 2", ["-r", "./pretend.cjs"]);
  expect(output.stdout).toMatch(/\?.+&/);
  await expect
    .poll(() => existsSync(path("opened")) && read("opened"), { timeout: 60_000 })
    .toBe(before + output.stdout);
});

test("it says what to do when the port is taken", async () => {
  const { port } = await serve();
  const { status, stderr } = workspace().run(`play --no-open --port ${port}`);
  expect([status, stderr]).toEqual([2, expect.stringMatching(/already in use.*--port 0/)]);
});
