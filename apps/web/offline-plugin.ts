import { createHash } from "node:crypto";
import { readdirSync } from "node:fs";
import type { Plugin, Rolldown } from "vite";

const WORKER_SOURCE = "src/game/offline/service-worker.ts";
const WORKER_FILE = "service-worker.js";

/** A chunk with what it needs from the start: static imports, styles and workers. */
function filesOf(chunk: Rolldown.OutputChunk, bundle: Rolldown.OutputBundle): string[] {
  const workers = Object.values(bundle)
    .filter(({ type, fileName }) => type === "asset" && fileName.endsWith(".js"))
    .map(({ fileName }) => fileName)
    .filter((fileName) => chunk.code.includes(fileName.replace("assets/", "")));
  const imported = chunk.imports.flatMap((name) => {
    const file = bundle[name];
    return file.type === "chunk" ? filesOf(file, bundle) : [];
  });
  return [chunk.fileName, ...(chunk.viteMetadata?.importedCss ?? []), ...workers, ...imported];
}

/** Builds the service worker, and tells it this build's version and files. */
export function offline(): Plugin {
  return {
    name: "offline",
    apply: "build",
    enforce: "post",
    buildStart() {
      this.emitFile({ type: "chunk", id: WORKER_SOURCE, fileName: WORKER_FILE });
    },
    generateBundle(_options, bundle) {
      const chunks = Object.values(bundle).filter((file) => file.type === "chunk");
      const entry = chunks.find(({ isEntry, name }) => isEntry && name === "game");
      const worker = chunks.find(({ fileName }) => fileName === WORKER_FILE);
      if (!entry || !worker) return this.error("the build has no game page or no service worker");
      const game = new Set(["index.html", ...readdirSync("public"), ...filesOf(entry, bundle)]);
      const others = Object.keys(bundle).filter((name) => !game.has(name) && name !== WORKER_FILE);
      const hash = createHash("sha256");
      for (const file of Object.values(bundle))
        hash.update(file.type === "chunk" ? file.code : file.source);
      const build = { version: hash.digest("hex").slice(0, 16), game: [...game], others };
      worker.code = `const THIS_BUILD = ${JSON.stringify(build)};\n${worker.code}`;
    },
  };
}
