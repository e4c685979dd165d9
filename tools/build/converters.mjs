// The converters of workbooks, shapefiles and code pages: a wasm module of its own, which the page and the engine use.
import { existsSync, readFileSync } from "node:fs";
import { bindAsScript, optimise, run, TARGET, TARGET_DIR } from "./shared.mjs";

const STAGE = `${TARGET_DIR}/converters`;
const BINDINGS = `${STAGE}/converters.js`;
const OPTIMISED = `${STAGE}/converters.wasm`;

/** Builds the converters for a release. */
export function buildConverters() {
  run("cargo", "build", "--locked", "--release", "--target", TARGET, "--features", "api", "--bin", "converters");
  bindAsScript(`${TARGET_DIR}/${TARGET}/release/converters.wasm`, STAGE);
  optimise(`${STAGE}/converters_bg.wasm`, OPTIMISED);
  return readConverters(BINDINGS, OPTIMISED);
}

/** Builds the converters only if no earlier build is there. */
export function existingOrNewConverters() {
  return existsSync(OPTIMISED) ? readConverters(BINDINGS, OPTIMISED) : buildConverters();
}

/**
 * Returns the module, and the source of a function that calls one converter in a fresh instance of it.
 * @param {string} bindingsPath
 * @param {string} wasmPath
 */
export function readConverters(bindingsPath, wasmPath) {
  const bindings = readFileSync(bindingsPath, "utf8");
  const body = `${bindings}\nwasm_bindgen.initSync({ module });\nreturn wasm_bindgen[name](...args);`;
  return { wasm: readFileSync(wasmPath), script: `function convert(module, name, args) {\n${body}\n}` };
}
