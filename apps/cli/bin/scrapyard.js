#!/usr/bin/env node
if (!require("node:fs").existsSync(`${__dirname}/../dist/main.cjs`)) {
  console.error("Scrapyard is not built yet. Run npm start in its folder first.");
  process.exit(2);
}
require("../dist/main.cjs");
