// Loads the code, starts the page, and then loads the coast. The build puts the bindings and its constants before this.

/** On a quick link the coast is there so soon that the page need not start without it. */
const COAST_GRACE_MS = 250;
const RETRY_MS = 5000;

/** @param {string} id */
const element = (id) => /** @type {HTMLElement} */ (document.getElementById(id));
/** @param {number} ms */
const pause = (ms) => /** @type {Promise<undefined>} */ (new Promise((resume) => setTimeout(resume, ms)));

/** @param {string} name @param {(fraction: number) => void} onProgress */
async function fetched(name, onProgress) {
  const { file, bytes } = ASSETS[name];
  const response = await fetch(file);
  if (!response.ok) throw new Error(`${file}: HTTP ${response.status}`);
  let received = 0;
  const counter = new TransformStream({
    transform(chunk, output) {
      onProgress((received += chunk.length) / bytes);
      output.enqueue(chunk);
    },
  });
  return new Response(response.body?.pipeThrough(counter)).arrayBuffer();
}

/** @param {string} base64 */
function unpacked(base64) {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
}

/** @param {string} src */
function ran(src) {
  return new Promise((onload, reject) => {
    const onerror = () => reject(new Error(`${src} did not load`));
    document.head.append(Object.assign(document.createElement("script"), { src, onload, onerror }));
  });
}

/**
 * A page without an origin, as in a sandboxed frame, cannot fetch its own files. It can still run a script.
 * @param {string} name
 * @param {(fraction: number) => void} [onProgress]
 */
async function asset(name, onProgress = () => {}) {
  const payload = (self.esv902Payload ??= {});
  if (!payload[name] && self.origin !== "null" && location.protocol !== "file:") return fetched(name, onProgress);
  if (!payload[name]) await ran(`${ASSETS[name].file}.js`);
  return unpacked(payload[name]);
}

/** @type {WebAssembly.Module | undefined} */
let converters;

/** The converters of workbooks, shapefiles and code pages are large, so they are loaded when first needed. */
async function loadConverters() {
  const module = (converters ??= await WebAssembly.compile(await asset("converters")));
  return (/** @type {string} */ name, /** @type {unknown[]} */ args) => convert(module, name, args);
}

/** @param {string} code */
const languageSource = async (code) => new TextDecoder().decode(await asset(`locale-${code}`));

/** The one that the user chose, or else the first of the browser's that we have. */
function firstLanguage() {
  let chosen;
  try {
    chosen = JSON.parse(localStorage.getItem("esv902.look") ?? "{}").lang;
  } catch {
    // A sandboxed frame has no storage.
  }
  return (
    [chosen, ...navigator.languages.map((tag) => tag.split("-")[0])].find((code) => Object.hasOwn(START_UP, code)) ??
    "en"
  );
}

/** No verdict may stay in view once the program has stopped. @param {unknown} cause */
function fail(cause) {
  element("app").replaceChildren();
  element("loading").hidden = true;
  element("cause").textContent = `(${cause})`;
  element("failed").hidden = false;
  parent.postMessage({ esv902: "failed", detail: String(cause) }, "*");
}

async function keepOffline() {
  if (navigator.serviceWorker.controller) {
    navigator.serviceWorker.addEventListener("controllerchange", () => (element("updated").hidden = false));
  }
  await navigator.serviceWorker.register("sw.js");
}

/** A ship's link drops, so it is tried until it comes. @param {(fraction: number) => void} onProgress */
async function coastBytes(onProgress) {
  for (;;) {
    try {
      return new Uint8Array(await asset("coast", onProgress));
    } catch {
      onProgress(-1);
      await pause(RETRY_MS);
    }
  }
}

async function start() {
  const language = firstLanguage();
  for (const part of document.querySelectorAll("[data-say]"))
    part.textContent = START_UP[language][part.getAttribute("data-say") ?? ""];
  const words = language === "en" ? "" : languageSource(language).catch(() => "");
  const wasm = await asset("page", (fraction) => element("progress").setAttribute("value", String(fraction)));
  /** @type {(fraction: number) => void} */
  let showProgress = () => {};
  const coast = coastBytes((fraction) => showProgress(fraction));
  const [early] = await Promise.all([
    Promise.race([coast, pause(COAST_GRACE_MS)]),
    wasm_bindgen({ module_or_path: wasm }),
  ]);
  // The frame's name outlasts a server's redirect, which may drop the query.
  const isEmbedded = (self.name === "esv902-embed" || location.search === "?embed") && parent !== self;
  document.documentElement.classList.toggle("embedded", isEmbedded);
  if (await words) wasm_bindgen.startIn(language, await words);
  const page = new wasm_bindgen.Page(element("app"), OFFLINE_FILE, isEmbedded, loadConverters, languageSource);
  element("loading").hidden = true;
  showProgress = (fraction) => page.showProgress(fraction);
  page.takeCoast(early ?? (await coast));
  // Where there are no service workers, the page works as well, but not offline.
  if (parent === self && OFFLINE_FILE) keepOffline().catch(() => {});
}

/** @param {unknown} error */
function failOnTrap(error) {
  if (typeof WebAssembly === "object" && error instanceof WebAssembly.RuntimeError) fail(error);
}

addEventListener("error", (event) => failOnTrap(event.error));
addEventListener("unhandledrejection", (event) => failOnTrap(event.reason));
start().catch(fail);
