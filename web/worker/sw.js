// Serves one build, whole, from the cache. The build puts BUILD before this.

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const { scope } = worker.registration;
const PREFIX = `esv902 ${scope} `;
const CACHE = PREFIX + BUILD.id;

/** If a file is of another build, as in the middle of an upload, nothing is taken and the old build stays. */
async function install() {
  const files = Object.entries(BUILD.files);
  const requests = files.map(([name, integrity]) => new Request(name, { integrity, cache: "no-cache" }));
  await (await caches.open(CACHE)).addAll(requests);
  await worker.skipWaiting();
}

async function activate() {
  const old = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== CACHE);
  await Promise.all(old.map((name) => caches.delete(name)));
  await worker.clients.claim();
}

/** @param {string} name @param {Request} request */
async function serve(name, request) {
  const kept = await caches.match(name, { cacheName: CACHE, ignoreVary: true });
  // Some servers redirect index.html to its folder, and a browser takes no redirected response for a page.
  return kept ? new Response(kept.body, kept) : fetch(request);
}

worker.addEventListener("install", (event) => event.waitUntil(install()));
worker.addEventListener("activate", (event) => event.waitUntil(activate()));
worker.addEventListener("fetch", (event) => {
  const { url, method } = event.request;
  const name = url.split(/[?#]/)[0].slice(scope.length) || "index.html";
  if (method === "GET" && url.startsWith(scope) && Object.hasOwn(BUILD.files, name)) {
    event.respondWith(serve(name, event.request));
  }
});
