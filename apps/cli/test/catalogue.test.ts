import { ISA_IDS, loadSystem } from "@scrapyard/machines";
import { expect, test } from "vitest";
import { workspace } from "./support/command.ts";

test("isas lists every CPU with its examples", () => {
  const { run } = workspace();
  expect(JSON.parse(run("isas --json").stdout).map(({ id }) => id)).toEqual(ISA_IDS);
  expect(run("isas").stdout.match(/^ +relprime\.asm /gm)).toHaveLength(ISA_IDS.length);
  expect(run("isas --example scrap/none.asm")).toMatchObject({ status: 2, stdout: "" });
});

test("compare's figures are those of running each example", async () => {
  const { run } = workspace();
  const rows = JSON.parse(run("compare --json").stdout);
  expect(rows.map(({ isa, result }) => [isa, result])).toEqual(ISA_IDS.map((isa) => [isa, 11]));
  for (const { isa, instructions, cycles } of rows) {
    const source = run(`isas --example ${isa}/relprime.asm`).stdout;
    const { input } = (await loadSystem(isa)).relPrime;
    const result = JSON.parse(run(`run - --isa ${isa} --json --set ${input}=5040`, source).stdout);
    expect(result).toMatchObject({ stop: "halt", instructions, cycles });
  }
});

test("compare takes another n, within its range", () => {
  const { run } = workspace();
  expect(run("compare -n 30").stdout.match(/^\w+ +7 /gm)).toHaveLength(ISA_IDS.length);
  expect(run("compare -n 0")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("1 to 32767"),
  });
});

test("help and the version go to standard output, and a wrong command is exit 2", () => {
  const { run } = workspace();
  expect(run("help run")).toMatchObject({ status: 0, stdout: expect.stringContaining("--trace") });
  expect(run("--version").stdout).toMatch(/^\d+\.\d+\.\d+\n$/);
  expect(run("rnu")).toMatchObject({ status: 2, stderr: expect.stringContaining("run?") });
});
