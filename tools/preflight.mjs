// Runs before anything is installed, so it is plain JavaScript with no dependencies.
import { existsSync, readdirSync, readFileSync, rmSync } from "node:fs";

const { engines } = JSON.parse(readFileSync("package.json", "utf8"));

/** The alternatives of the range, each written `^20.19.0` or `>=24.0.0`. */
const supported = engines.node.split(" || ").map((range) => {
  const [major, minor] = range.match(/\d+/g).map(Number);
  return { major, minor, isOpen: range.startsWith(">=") };
});

const [ourMajor, ourMinor] = process.versions.node.split(".").map(Number);
const fits = ({ major, minor, isOpen }) =>
  ourMajor === major ? ourMinor >= minor : isOpen && ourMajor > major;
const inWords = ({ major, minor, isOpen }) =>
  isOpen ? `Node ${major} or later` : `Node ${major} from ${major}.${minor}`;

if (!supported.some(fits)) {
  console.error(
    `Scrapyard cannot be built with Node ${process.versions.node}. It needs one of these:
${supported.map((range) => `  ${inWords(range)}`).join("\n")}
Install the LTS version from https://nodejs.org/ and run this command again.`,
  );
  process.exit(1);
}

// On a Node or a system that the bundler's binary does not suit, pnpm leaves the binary out, and
// ever after takes the install for complete. Without its folder, pnpm installs afresh.
const STORE = "node_modules/.pnpm";
const BUNDLER = `@rolldown+binding-${process.platform}-${process.arch}`;
if (existsSync(STORE) && !readdirSync(STORE).some((name) => name.startsWith(BUNDLER))) {
  console.error("The installed packages do not suit this Node or system: installing them again.");
  rmSync("node_modules", { recursive: true, force: true });
}
