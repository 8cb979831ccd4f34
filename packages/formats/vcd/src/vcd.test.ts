import { expect, test } from "vitest";
import { VcdWriter } from "./index.ts";

function dump(options, act) {
  let text = "";
  act(
    new VcdWriter(options, (chunk) => {
      text += chunk;
    }),
  );
  return text;
}

test("a dump has scopes, initial values, only the changes, and a last time", () => {
  const variables = [
    { name: "clk" },
    { name: "h0@1", bits: 4, scope: ["top", "a"] },
    { name: "wide", bits: 32, scope: ["top", "b"] },
  ];
  const text = dump({ variables, timescale: "10us" }, (vcd) => {
    vcd.set(0, 0);
    vcd.set(1, 0x15);
    vcd.advanceTo(5);
    vcd.set(1, 5);
    vcd.advanceTo(7);
    vcd.set(0, 1);
    vcd.set(2, -1);
    vcd.end(9);
  });
  expect(text).toBe(`$timescale 10us $end
$scope module top $end
$var wire 1 ! clk $end
$scope module a $end
$var wire 4 " h0_1 [3:0] $end
$upscope $end
$scope module b $end
$var wire 32 # wide [31:0] $end
$upscope $end
$upscope $end
$enddefinitions $end
#0
$dumpvars
0!
b101 "
bx #
$end
#7
1!
b${"1".repeat(32)} #
#9
`);
});

test("thousands of variables get different printable identifiers", () => {
  const variables = Array.from({ length: 9000 }, (_, index) => ({ name: `v${index}` }));
  const identifiers = dump({ variables }, () => {}).match(/(?<=^\$var wire 1 )[!-~]+/gm);
  expect(new Set(identifiers).size).toBe(9000);
});

test("time cannot go back, and a width must be 1 to 32", () => {
  expect(() => dump({ variables: [] }, (vcd) => [2, 1].map((time) => vcd.advanceTo(time)))).toThrow(
    "from 2 up",
  );
  expect(() => dump({ variables: [{ name: "a", bits: 33 }] }, () => {})).toThrow("1 to 32");
});
