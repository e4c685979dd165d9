// @ts-check
// The entry point of the engine package. It loads the wasm modules, the coast and a language, in Node or in a browser.
import init, { Engine } from "./engine.js";
import { convert } from "./converters.js";

/** The cache key of the engine. Every other key is a language's code, which is never empty. */
const ENGINE_KEY = "";

/** @type {Map<string, Promise<unknown>>} */
const cache = new Map();

/**
 * Calls `create` once for each key, and shares its result. After a failure, the next call tries again.
 * @template T
 * @param {string} key
 * @param {() => Promise<T>} create
 */
function cached(key, create) {
  if (!cache.has(key)) {
    const promise = create().catch((error) => {
      cache.delete(key);
      throw error;
    });
    cache.set(key, promise);
  }
  return /** @type {Promise<T>} */ (cache.get(key));
}

/**
 * Reads one of the package's files, from the disk in Node and from the network in a browser.
 * @param {URL} url
 * @returns {Promise<Uint8Array<ArrayBuffer>>}
 */
async function readBytes(url) {
  if (url.protocol === "file:") {
    // The module's name is in a variable, so that bundlers for the browser do not try to resolve it.
    const moduleName = "node:fs/promises";
    const fs = await import(/* @vite-ignore */ /* webpackIgnore: true */ moduleName);
    return fs.readFile(url);
  }
  const response = await fetch(url);
  if (!response.ok) throw new Error(`Cannot load ${url}: HTTP ${response.status}`);
  return new Uint8Array(await response.arrayBuffer());
}

async function createEngine() {
  const [coast, converters] = await Promise.all([
    readBytes(new URL("./coast.bin", import.meta.url)),
    readBytes(new URL("./converters.wasm", import.meta.url)).then((bytes) => WebAssembly.compile(bytes)),
    init({ module_or_path: readBytes(new URL("./engine_bg.wasm", import.meta.url)) }),
  ]);
  return new Engine(coast, (name, args) => convert(converters, name, args));
}

/**
 * Returns a language's Fluent messages. English is built into the engine, so it needs none.
 * @param {string} lang
 */
async function loadMessages(lang) {
  if (lang === "en") return "";
  const bytes = await readBytes(new URL(`./${lang}.ftl`, import.meta.url));
  return new TextDecoder().decode(bytes);
}

/**
 * Returns the engine's functions, with their results in one language.
 * @param {string} lang
 * @returns {Promise<import("./index.js").Esv>}
 */
async function createApi(lang) {
  const engine = await cached(ENGINE_KEY, createEngine);
  if (!engine.hasLanguage(lang)) {
    const problem = { field: "lang", message: "There is no such language." };
    throw Object.assign(new Error(`lang: ${problem.message}`), { problems: [problem] });
  }
  engine.setLanguage(lang, await loadMessages(lang));

  // All languages share one engine, so the language is set again before each call.
  function localisedEngine() {
    engine.setLanguage(lang, "");
    return engine;
  }

  return {
    assess: (scenario) => localisedEngine().assess(scenario),
    nearestClear: (scenario) => localisedEngine().nearestClear(scenario),
    readPattern: (bytes, options) => localisedEngine().readPattern(bytes, options),
    readTracks: (bytes, options) => localisedEngine().readTracks(bytes, options),
    assessVoyage: (scenario, track) => localisedEngine().assessVoyage(scenario, track),
    planVoyage: (scenario, track) => localisedEngine().planVoyage(scenario, track),
    visits: (scenario, state, tracks) => localisedEngine().visits(scenario, state, tracks),
    /**
     * @param {import("./index.js").Scenario} scenario
     * @param {import("./index.js").ZoneOptions} [options]
     */
    zone(scenario, options) {
      const { track, ...otherOptions } = options ?? {};
      return localisedEngine().zone(scenario, otherOptions, track);
    },
  };
}

/**
 * Loads the engine. Only the first part of a language tag counts, so "fr-CA" gives French.
 * @param {{ lang?: string }} [options]
 */
export function load(options) {
  const tag = String(options?.lang || "en");
  const lang = tag.split(/[-_]/)[0].toLowerCase() || "en";
  return cached(lang, () => createApi(lang));
}
