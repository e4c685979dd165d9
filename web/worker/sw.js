// The service worker, which serves one complete build from the cache so that the page works offline.
// The build script puts the constant BUILD in front of this file.

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const { scope } = worker.registration;
/** The prefix holds the scope, so that two copies of the page on one origin do not delete each other's caches. */
const CACHE_PREFIX = `esv902 ${scope} `;
const CACHE_NAME = CACHE_PREFIX + BUILD.id;

/**
 * Caches every file of this build, and checks each one's hash. If a file belongs to another build, as can happen in the
 * middle of an upload, nothing is cached and the old build stays in use.
 */
async function install() {
  const files = Object.entries(BUILD.files);
  const requests = files.map(([name, integrity]) => new Request(name, { integrity, cache: "no-cache" }));
  const cache = await caches.open(CACHE_NAME);
  await cache.addAll(requests);
  await worker.skipWaiting();
}

/** Deletes the caches of earlier builds, and takes control of the pages that are open. */
async function activate() {
  const names = await caches.keys();
  const oldNames = names.filter((name) => name.startsWith(CACHE_PREFIX) && name !== CACHE_NAME);
  await Promise.all(oldNames.map((name) => caches.delete(name)));
  await worker.clients.claim();
}

/**
 * Answers a request from the cache, or from the network if the file is not in the cache.
 * @param {string} fileName
 * @param {Request} request
 */
async function serve(fileName, request) {
  const cached = await caches.match(fileName, { cacheName: CACHE_NAME, ignoreVary: true });
  if (!cached) return fetch(request);
  // Some servers redirect index.html to its folder, and a browser refuses a redirected response for a page. A copy of
  // the response does not count as redirected.
  return new Response(cached.body, cached);
}

worker.addEventListener("install", (event) => event.waitUntil(install()));
worker.addEventListener("activate", (event) => event.waitUntil(activate()));
worker.addEventListener("fetch", (event) => {
  const { url, method } = event.request;
  const urlWithoutQuery = url.split(/[?#]/)[0];
  const fileName = urlWithoutQuery.slice(scope.length) || "index.html";
  if (method === "GET" && url.startsWith(scope) && Object.hasOwn(BUILD.files, fileName)) {
    event.respondWith(serve(fileName, event.request));
  }
});
