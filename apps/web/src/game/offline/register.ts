/** Asks again for what this page loaded before there was a service worker, which keeps it now. */
function keepWhatIsLoaded(): void {
  const resources = performance.getEntriesByType("resource").map(({ name }) => name);
  for (const url of [location.href, ...resources]) fetch(url).catch(() => {});
}

/**
 * Installs the service worker, where there can be one. No page depends on it. A page other than the
 * game, which is always kept, gives the way from itself to the site's `root`.
 */
export function keepForOffline(root = ""): void {
  if (!import.meta.env.PROD) return;
  if (root) navigator.serviceWorker?.addEventListener("controllerchange", keepWhatIsLoaded);
  navigator.serviceWorker?.register(`${root}service-worker.js`).catch((error) => {
    console.warn("This page will not work offline:", error);
  });
}
