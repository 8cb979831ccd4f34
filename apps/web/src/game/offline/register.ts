/** Installs the service worker, where there can be one. The game does not depend on it. */
export function keepForOffline(): void {
  if (!import.meta.env.PROD) return;
  navigator.serviceWorker?.register("service-worker.js").catch((error) => {
    console.warn("Piano Pong will not work offline:", error);
  });
}
