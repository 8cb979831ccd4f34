// `npm install git+...` runs this to build the command. Plain JavaScript: nothing is installed yet.
import { execSync } from "node:child_process";
import { existsSync, readFileSync, rmSync } from "node:fs";

// pnpm runs `prepare` too. The user agent would not tell them apart: npm inherits its caller's.
const calledByNpm = /(^|[/\\])npm(-cli\.js)?$/.test(process.env.npm_execpath ?? "");

if (calledByNpm && !existsSync("apps/cli/dist/main.cjs")) {
  await import("./preflight.mjs");
  const { packageManager } = JSON.parse(readFileSync("package.json", "utf8"));
  // npm has laid out the root's devDependencies in its own way, which pnpm cannot build on.
  rmSync("node_modules", { recursive: true, force: true });
  for (const command of ["install --frozen-lockfile", "run build"]) {
    execSync(`npx --yes ${packageManager} ${command}`, { stdio: "inherit" });
  }
}
