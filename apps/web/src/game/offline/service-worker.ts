// Keeps the site working offline. Pages come from the network while there is one, so an old build
// is never pinned; assets have a hash in their names, so a kept copy is always right.

/** Filled in by the build: see offline-plugin.ts. Paths are relative to this file. */
declare const THIS_BUILD: {
  readonly version: string;
  /** Kept at once. */
  readonly game: readonly string[];
  /** Kept on first use. */
  readonly others: readonly string[];
};

// The page's types, which this project checks against, have no service worker scope.
interface WorkerEvent {
  readonly request: Request;
  waitUntil(work: Promise<unknown>): void;
  respondWith(response: Promise<Response>): void;
}
const scope = self as unknown as {
  addEventListener(type: string, listener: (event: WorkerEvent) => void): void;
  skipWaiting(): Promise<void>;
  readonly clients: { claim(): Promise<void> };
};

const root = new URL("./", location.href).href;
// Other sites, and other copies of this one, may share the origin's caches.
const cachePrefix = `scrapyard ${root} `;
const cacheName = cachePrefix + THIS_BUILD.version;
const files = new Set([...THIS_BUILD.game, ...THIS_BUILD.others]);

async function install(): Promise<void> {
  const cache = await caches.open(cacheName);
  await cache.addAll(
    THIS_BUILD.game.map((file) => new Request(root + file, { cache: "no-cache" })),
  );
  await scope.skipWaiting();
}

async function dropOlderBuilds(): Promise<void> {
  for (const name of await caches.keys()) {
    if (name.startsWith(cachePrefix) && name !== cacheName) await caches.delete(name);
  }
  await scope.clients.claim();
}

async function answer(event: WorkerEvent, file: string): Promise<Response> {
  const kept = await caches.match(root + file, { cacheName, ignoreVary: true });
  if (kept && file.startsWith("assets/")) return kept;
  try {
    const response = await fetch(event.request);
    if (!kept && response.ok) {
      const copy = response.clone();
      event.waitUntil(caches.open(cacheName).then((cache) => cache.put(root + file, copy)));
    }
    return response;
  } catch (error) {
    if (kept) return kept;
    throw error;
  }
}

scope.addEventListener("install", (event) => event.waitUntil(install()));
scope.addEventListener("activate", (event) => event.waitUntil(dropOlderBuilds()));
scope.addEventListener("fetch", (event) => {
  const { method, url } = event.request;
  const [address] = url.split(/[?#]/);
  const file = address.replace(/\/$/, "/index.html").slice(root.length);
  if (method === "GET" && url.startsWith(root) && files.has(file)) {
    event.respondWith(answer(event, file));
  }
});
