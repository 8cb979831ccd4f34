import { complete } from "@scrapyard/debugger";
import { expect, test } from "vitest";
import { loadSystem } from "../../src/index.ts";
import { debug, flatOut } from "./sessions.ts";

const [scrap, schwap, hopper] = await Promise.all(
  ["scrap", "schwap", "hopper"].map((id) => loadSystem(id)),
);

function explain(system, text, prepare) {
  const { session, map } = debug(system, text);
  prepare?.(session);
  const { reason } = flatOut(session);
  const { trail, suspects } = session.report();
  return {
    reason,
    lines: [...new Set(trail.map(({ address }) => map.lineAt(address)))],
    suspects: suspects.map(({ location, value, writer }) => [
      location.name ?? location.address,
      value,
      typeof writer === "string" ? writer : map.lineAt(writer.address),
    ]),
  };
}

test("a program with no halt stops at its end", () => {
  expect(explain(scrap, "movi 1 r1\nmovi 2 r2")).toEqual({
    reason: "left-program",
    lines: [1, 2],
    suspects: [],
  });
});

test("a jump out of the program is traced to its register", () => {
  expect(explain(scrap, "movi 90 r3\naddi 9 r3\nmovi 1 r1\njmp r3").suspects).toEqual([
    ["r3", 99, 2],
  ]);
});

test("an illegal word is traced to the store that left it", () => {
  const text = "li hit r1\nmovi 0x40 r2\nstor r2 r1\nhit: nop\nhalt";
  expect(explain(scrap, text)).toMatchObject({ reason: "fault", suspects: [[5, 0x40, 3]] });
});

test("an overflow is traced to both operands, be they the program's, the user's or nobody's", () => {
  const text = "lui $t0, 0x70\nadd $t0, $t1";
  const edit = (session) =>
    session.act({ location: { space: "register", name: "t1" }, value: 0x7000 });
  expect(explain(hopper, text, edit).suspects).toEqual([
    ["t0", 0x7000, 1],
    ["t1", 0x7000, "edit"],
  ]);
  expect(explain(hopper, "lui $t0, 0x80\nsub $t1, $t0").suspects[1]).toEqual(["t1", 0, "none"]);
});

test("Schwap's $h0 shows, watches and edits the current group's", () => {
  const { session } = debug(schwap, "rsh 3\ncpy $h0 7\nrsh 10\nsudo 0");
  const location = { space: "register", name: "h0" };
  session.watchpoints = [{ location }];
  expect(flatOut(session)).toEqual({ reason: "watchpoint", location, from: 0, to: 7 });
  session.act({ location, value: 8 });
  expect(session.view().registers["h0@3"]).toBe(8);
  flatOut(session);
  expect(session.view().windows).toEqual({ h0: 1, h1: 0xffff, h2: 42, h3: 1337 });
});

/** Each line that Step line comes to, with the variables there. */
function walk(text) {
  const { session, map, line, debugInfo } = debug(schwap, text, { name: "test.cb" });
  const visits = [];
  while (complete(session.stepLine(map)).reason === "arrived") {
    const variables = session.variables(debugInfo).map(({ name, value }) => `${name}=${value}`);
    visits.push([line(), ...variables].join(" "));
  }
  return { visits, results: debugInfo.results.map((name) => session.view().registers[name]) };
}

test("Cb goes by its own lines, and shows its variables even after their last use", () => {
  const { visits, results } = walk(`int main() {
    int a = 5;
    int b = a + 1;
    int unused = 9;
    while (b < 7) {
      int a = twice(b);
      b = a;
    }
    return b, 1;
  }
  int twice(int n) {
    return n + n;
  }`);
  expect(visits.filter((visit) => !/^(1|10)\b/.test(visit))).toEqual([
    "2",
    "3 a=5",
    "4 a=5 b=6",
    "5 a=5 b=6 unused=9",
    "6 a=5 b=6 unused=9",
    "12 n=6",
    "6 a=5 b=6 unused=9",
    "7 a=12 b=6 unused=9",
    "8 a=5 b=12 unused=9",
    "5 a=5 b=12 unused=9",
    "9 a=5 b=12 unused=9",
  ]);
  expect(results).toEqual([12, 1]);
});

test("Cb variables that have spilled to the stack are found there", () => {
  const names = Array.from({ length: 45 }, (_, n) => `v${n}`);
  const { visits } = walk(`int main() {
    int ${names.map((name, n) => `${name} = ${100 + n}`).join(", ")};
    return ${names.join(" + ")};
  }`);
  expect(visits).toContain(["3", ...names.map((name, n) => `${name}=${100 + n}`)].join(" "));
});
