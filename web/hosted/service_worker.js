// Keeps one version of the hosted form, so that it opens without a network.

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
// Other copies of TOP Lab may share the origin.
const CACHE_PREFIX = `toplab ${worker.registration.scope} `;
const CACHE = CACHE_PREFIX + VERSION;
const PATIENCE_MS = 4000;

async function keepFiles() {
  const cache = await caches.open(CACHE);
  // The other files are named by their content.
  await cache.addAll([new Request("index.html", { cache: "reload" }), ...FILES]);
}

// Comes only once no tab needs an older version.
async function takeOver() {
  for (const name of await caches.keys()) {
    if (name.startsWith(CACHE_PREFIX) && name !== CACHE) await caches.delete(name);
  }
  await worker.clients.claim();
}

/** @param {RequestInfo} request */
const kept = (request) => caches.match(request, { cacheName: CACHE, ignoreVary: true });

/**
 * The network comes first, since a link may be from a newer version.
 * @param {Request} request
 */
async function page(request) {
  const fetching = fetch(request);
  /** @type {Promise<void>} */
  const waited = new Promise((resolve) => setTimeout(resolve, PATIENCE_MS));
  const fresh = await Promise.race([fetching, waited]).catch(() => {});
  if (fresh && fresh.status < 500) return fresh;
  const old = await kept("index.html");
  // A server may redirect index.html to its folder, and a browser shows no page that came so.
  return old ? new Response(old.body, old) : fetching;
}

worker.addEventListener("install", (event) => event.waitUntil(keepFiles()));
worker.addEventListener("activate", (event) => event.waitUntil(takeOver()));
worker.addEventListener("fetch", (event) => {
  const { request } = event;
  const name = request.url.replace(worker.registration.scope, "").replace(/[?#].*/, "");
  if (name === "" || name === "index.html") event.respondWith(page(request));
  else if (FILES.includes(name)) event.respondWith(kept(request).then((file) => file ?? fetch(request)));
});
