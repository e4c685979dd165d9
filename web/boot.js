// Loads the page's code, starts the page, and then loads the coast.
// The build script puts the wasm bindings and some constants in front of this file. globals.d.ts declares them.

/** How long the start waits for the coast. On a fast link, the page then never appears without it. */
const COAST_WAIT_MS = 250;
const COAST_RETRY_MS = 5000;
/** This value is reported in place of a fraction when the coast's download has failed and will be tried again. */
const PROGRESS_FAILED = -1;

/** @typedef {(fraction: number) => void} ProgressCallback */

/** @param {string} id */
function elementById(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

/**
 * @param {number} ms
 * @returns {Promise<undefined>}
 */
function sleep(ms) {
  return new Promise((resolve) => setTimeout(resolve, ms));
}

/**
 * Downloads an asset, and reports the fraction of it that has arrived.
 * @param {string} name
 * @param {ProgressCallback} onProgress
 */
async function fetchAsset(name, onProgress) {
  const { file, bytes: totalBytes } = ASSETS[name];
  const response = await fetch(file);
  if (!response.ok) throw new Error(`${file}: HTTP ${response.status}`);
  let receivedBytes = 0;
  const byteCounter = new TransformStream({
    transform(chunk, controller) {
      receivedBytes += chunk.length;
      onProgress(receivedBytes / totalBytes);
      controller.enqueue(chunk);
    },
  });
  return new Response(response.body?.pipeThrough(byteCounter)).arrayBuffer();
}

/**
 * Returns the bytes of an asset that was gzipped and then encoded in base64.
 * @param {string} base64
 */
function unpackAsset(base64) {
  const binary = atob(base64);
  const gzipped = new Uint8Array(binary.length);
  for (let index = 0; index < binary.length; index++) gzipped[index] = binary.charCodeAt(index);
  const stream = new Blob([gzipped]).stream().pipeThrough(new DecompressionStream("gzip"));
  return new Response(stream).arrayBuffer();
}

/**
 * Adds a script to the page, and resolves once the script has run.
 * @param {string} src
 */
function runScript(src) {
  return new Promise((resolve, reject) => {
    const script = document.createElement("script");
    script.src = src;
    script.onload = resolve;
    script.onerror = () => reject(new Error(`${src} did not load`));
    document.head.append(script);
  });
}

/**
 * Returns the bytes of an asset. The single-file page already has its assets in the payload.
 * @param {string} name
 * @param {ProgressCallback} [onProgress]
 */
async function loadAsset(name, onProgress = () => {}) {
  self.esv902Payload ??= {};
  const payload = self.esv902Payload;
  if (!payload[name]) {
    const canFetch = self.origin !== "null" && location.protocol !== "file:";
    if (canFetch) return fetchAsset(name, onProgress);
    // A page without an origin, as in a sandboxed frame, cannot fetch its own files. It can still run a script, and
    // this script adds the asset to the payload.
    await runScript(`${ASSETS[name].file}.js`);
  }
  return unpackAsset(payload[name]);
}

/** @type {WebAssembly.Module | undefined} */
let converterModule;

/**
 * Returns a function that calls a converter by name. The converters of workbooks, shapefiles and code pages are large,
 * so they are loaded only when they are first needed.
 */
async function loadConverters() {
  converterModule ??= await WebAssembly.compile(await loadAsset("converters"));
  const module = converterModule;
  return (/** @type {string} */ name, /** @type {unknown[]} */ args) => convert(module, name, args);
}

/**
 * Returns a language's Fluent messages.
 * @param {string} code
 */
async function loadMessages(code) {
  return new TextDecoder().decode(await loadAsset(`locale-${code}`));
}

/**
 * Returns the coast's bytes. A ship's link often drops, so the download is repeated until it succeeds.
 * @param {ProgressCallback} onProgress
 */
async function loadCoast(onProgress) {
  for (;;) {
    try {
      return new Uint8Array(await loadAsset("coast", onProgress));
    } catch {
      onProgress(PROGRESS_FAILED);
      await sleep(COAST_RETRY_MS);
    }
  }
}

/** Returns the code of the language that the user chose on an earlier visit, if there is one. */
function storedLanguage() {
  try {
    return JSON.parse(localStorage.getItem("esv902.look") ?? "{}").lang;
  } catch {
    // A sandboxed frame has no storage.
    return undefined;
  }
}

/** Returns the language that the user chose, or else the first of the browser's languages that the page has. */
function initialLanguage() {
  const browserLanguages = navigator.languages.map((tag) => tag.split("-")[0]);
  const candidates = [storedLanguage(), ...browserLanguages];
  return candidates.find((code) => Object.hasOwn(START_UP, code)) ?? "en";
}

/**
 * Translates the few texts that index.html shows without the page's code, such as the notice that it is loading.
 * @param {string} language
 */
function translateStartUpTexts(language) {
  for (const element of document.querySelectorAll("[data-say]")) {
    const messageId = element.getAttribute("data-say") ?? "";
    element.textContent = START_UP[language][messageId];
  }
}

/** Returns whether the page is inside an <esv902-checker> element. */
function isInsideChecker() {
  // The frame's name is checked as well as the query, because a server's redirect may drop the query.
  const isMarkedAsEmbedded = self.name === "esv902-embed" || location.search === "?embed";
  return isMarkedAsEmbedded && parent !== self;
}

/** Makes the page work offline, and shows a notice when a newer build takes over. */
async function registerServiceWorker() {
  if (navigator.serviceWorker.controller) {
    navigator.serviceWorker.addEventListener("controllerchange", () => {
      elementById("updated").hidden = false;
    });
  }
  await navigator.serviceWorker.register("sw.js");
}

async function start() {
  const language = initialLanguage();
  translateStartUpTexts(language);
  // English is built into the page. It is also used if another language fails to load.
  const pendingMessages = language === "en" ? "" : loadMessages(language).catch(() => "");
  const wasm = await loadAsset("page", (fraction) => elementById("progress").setAttribute("value", String(fraction)));

  // The coast's progress cannot be shown until the page exists.
  /** @type {ProgressCallback} */
  let showCoastProgress = () => {};
  const pendingCoast = loadCoast((fraction) => showCoastProgress(fraction));
  const [earlyCoast] = await Promise.all([
    Promise.race([pendingCoast, sleep(COAST_WAIT_MS)]),
    wasm_bindgen({ module_or_path: wasm }),
  ]);

  const isEmbedded = isInsideChecker();
  document.documentElement.classList.toggle("embedded", isEmbedded);
  const messages = await pendingMessages;
  if (messages) wasm_bindgen.startIn(language, messages);
  const page = new wasm_bindgen.Page(elementById("app"), OFFLINE_FILE, isEmbedded, loadConverters, loadMessages);
  elementById("loading").hidden = true;

  showCoastProgress = (fraction) => page.showProgress(fraction);
  // A coast that is already here is handed over without an await, so that the page is not first drawn without it.
  page.takeCoast(earlyCoast ?? (await pendingCoast));

  // A failure is ignored, because the page works without a service worker as long as it is online.
  if (parent === self && OFFLINE_FILE) registerServiceWorker().catch(() => {});
}

/**
 * Replaces the page with an error notice, because no verdict may stay in view once the program has stopped.
 * @param {unknown} cause
 */
function showFailure(cause) {
  elementById("app").replaceChildren();
  elementById("loading").hidden = true;
  elementById("cause").textContent = `(${cause})`;
  elementById("failed").hidden = false;
  parent.postMessage({ esv902: "failed", detail: String(cause) }, "*");
}

/**
 * Shows the error notice if an error is a wasm trap, which is how a Rust panic appears.
 * @param {unknown} error
 */
function showFailureIfTrap(error) {
  if (typeof WebAssembly === "object" && error instanceof WebAssembly.RuntimeError) showFailure(error);
}

addEventListener("error", (event) => showFailureIfTrap(event.error));
addEventListener("unhandledrejection", (event) => showFailureIfTrap(event.reason));
start().catch(showFailure);
