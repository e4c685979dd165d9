// @ts-check
import init, { Engine } from "./engine.js";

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

/** @returns {Promise<import("./index.js").Esv>} */
async function start() {
  const [coast] = await Promise.all([
    read(new URL("./coast.bin", import.meta.url)),
    init({ module_or_path: read(new URL("./engine_bg.wasm", import.meta.url)) }),
  ]);
  const engine = new Engine(coast);
  return {
    assess: (scenario) => engine.assess(scenario),
    readPattern: (bytes) => engine.readPattern(bytes),
    readTracks: (bytes) => engine.readTracks(bytes),
    assessVoyage: (scenario, track) => engine.assessVoyage(scenario, track),
  };
}

/** @type {ReturnType<typeof start> | undefined} */
let started;

export function load() {
  started ??= start().catch((error) => {
    started = undefined;
    throw error;
  });
  return started;
}
