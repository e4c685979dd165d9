// @ts-check
import init, { Engine } from "./engine.js";
import { convert } from "./converters.js";

/** @param {URL} url @returns {Promise<Uint8Array<ArrayBuffer>>} */
async function read(url) {
  if (url.protocol === "file:") {
    // In a variable, so that bundlers for the browser leave it alone.
    const files = "node:fs/promises";
    return (await import(/* @vite-ignore */ /* webpackIgnore: true */ files)).readFile(url);
  }
  const response = await fetch(url);
  if (!response.ok) throw new Error(`Cannot load ${url}: HTTP ${response.status}`);
  return new Uint8Array(await response.arrayBuffer());
}

async function start() {
  const [coast, converters] = await Promise.all([
    read(new URL("./coast.bin", import.meta.url)),
    read(new URL("./converters.wasm", import.meta.url)).then((bytes) => WebAssembly.compile(bytes)),
    init({ module_or_path: read(new URL("./engine_bg.wasm", import.meta.url)) }),
  ]);
  return new Engine(coast, (name, args) => convert(converters, name, args));
}

/** @param {string} lang */
async function wordsOf(lang) {
  return lang === "en" ? "" : new TextDecoder().decode(await read(new URL(`./${lang}.ftl`, import.meta.url)));
}

/** All languages share one engine. @param {string} lang @returns {Promise<import("./index.js").Esv>} */
async function speaking(lang) {
  const engine = await once("", start);
  if (!engine.speaks(lang)) {
    const problems = [{ field: "lang", message: "There is no such language." }];
    throw Object.assign(new Error(`lang: ${problems[0].message}`), { problems });
  }
  engine.speak(lang, await wordsOf(lang));
  const ready = () => (engine.speak(lang, ""), engine);
  return {
    assess: (scenario) => ready().assess(scenario),
    nearestClear: (scenario) => ready().nearestClear(scenario),
    readPattern: (bytes, options) => ready().readPattern(bytes, options),
    readTracks: (bytes, options) => ready().readTracks(bytes, options),
    assessVoyage: (scenario, track) => ready().assessVoyage(scenario, track),
    planVoyage: (scenario, track) => ready().planVoyage(scenario, track),
    visits: (scenario, state, tracks) => ready().visits(scenario, state, tracks),
    /** @param {import("./index.js").Scenario} scenario @param {import("./index.js").ZoneOptions} [options] */
    zone(scenario, options) {
      const { track, ...rest } = options ?? {};
      return ready().zone(scenario, rest, track);
    },
  };
}

/** @type {Map<string, Promise<unknown>>} */
const made = new Map();

/** What fails is tried again at the next call. @template T @param {string} key @param {() => Promise<T>} make */
function once(key, make) {
  if (!made.has(key))
    made.set(
      key,
      make().catch((error) => (made.delete(key), Promise.reject(error))),
    );
  return /** @type {Promise<T>} */ (made.get(key));
}

/** @param {{ lang?: string }} [options] */
export function load(options) {
  const lang =
    String(options?.lang || "en")
      .split(/[-_]/)[0]
      .toLowerCase() || "en";
  return once(lang, () => speaking(lang));
}
