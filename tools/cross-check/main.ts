// Holds our files against independent tools. On Debian: apt-get install iverilog srecord gtkwave sigrok-cli firefox-esr
import { inScratchFolder } from "../build/shell.ts";
import { Folder } from "./check.ts";
import { FIREFOX_CHECKS } from "./firefox.ts";
import { GTKWAVE_CHECKS } from "./gtkwave.ts";
import { ICARUS_CHECKS } from "./icarus.ts";
import { SIGROK_CHECKS } from "./sigrok.ts";
import { SRECORD_CHECKS } from "./srecord.ts";
import { TUTORIAL_CHECKS } from "./tutorial.ts";

const LONGEST_MESSAGE = 2000;

// An argument picks the checks that have it in their names.
const [wanted = ""] = process.argv.slice(2);
const checks = [
  ...ICARUS_CHECKS,
  ...TUTORIAL_CHECKS,
  ...SRECORD_CHECKS,
  ...GTKWAVE_CHECKS,
  ...SIGROK_CHECKS,
  ...FIREFOX_CHECKS,
].filter(({ name }) => name.includes(wanted));
let failed = 0;
for (const check of checks) {
  try {
    await inScratchFolder((path) => check.run(new Folder(path)));
    console.log(`ok      ${check.name}`);
  } catch (error) {
    failed++;
    console.log(`FAILED  ${check.name}\n${String(error).slice(0, LONGEST_MESSAGE)}`);
  }
}
console.log(`${checks.length - failed} passed, ${failed} failed`);
process.exitCode = failed > 0 || checks.length === 0 ? 1 : 0;
