import { readdirSync, readFileSync, statSync } from "node:fs";
import type { RequestListener } from "node:http";
import { extname, join, sep } from "node:path";

const CONTENT_TYPES: Readonly<Record<string, string>> = {
  ".css": "text/css; charset=utf-8",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".json": "application/json",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".txt": "text/plain; charset=utf-8",
  ".webmanifest": "application/manifest+json",
};

/** Serves a folder's files from memory. A request only ever picks from them, and is never a path. */
export function staticSite(
  folder: string,
  extraFiles: ReadonlyMap<string, string>,
): RequestListener {
  const files = new Map(
    readdirSync(folder, { recursive: true, encoding: "utf8" })
      .filter((name) => statSync(join(folder, name)).isFile())
      .map((name) => [`/${name.replaceAll(sep, "/")}`, readFileSync(join(folder, name))]),
  );
  for (const [name, text] of extraFiles) files.set(name, Buffer.from(text));
  return ({ method, url = "/" }, response) => {
    const [path] = url.split("?");
    const name = path.endsWith("/") ? `${path}index.html` : path;
    const body = files.get(name);
    if (method !== "GET" && method !== "HEAD") {
      response.writeHead(405, { allow: "GET, HEAD" }).end();
    } else if (body) {
      response
        .writeHead(200, {
          "content-type": CONTENT_TYPES[extname(name)] ?? "application/octet-stream",
          "cache-control": "no-cache",
          "x-content-type-options": "nosniff",
        })
        .end(body);
    } else if (files.has(`${path}/index.html`)) {
      response.writeHead(302, { location: `${path}/${url.slice(path.length)}` }).end();
    } else {
      response.writeHead(404, { "content-type": "text/plain" }).end("Not found\n");
    }
  };
}
