// The converters of workbooks, shapefiles and code pages: a wasm module of its own, which the page and the engine both use.
import { existsSync, readFileSync } from "node:fs";
import { optimise, run, TARGET, TARGET_DIR } from "./shared.mjs";

const STAGE = `${TARGET_DIR}/converters`;

/** The module, and the source of a function that calls one converter in a fresh instance of it. */
export function buildConverters() {
  run("cargo", "build", "--locked", "--release", "--target", TARGET, "--features", "api", "--bin", "converters");
  const flags = ["--target", "no-modules", "--no-typescript", "--omit-default-module-path", "--out-dir", STAGE];
  run("wasm-bindgen", ...flags, `${TARGET_DIR}/${TARGET}/release/converters.wasm`);
  optimise(`${STAGE}/converters_bg.wasm`, `${STAGE}/converters.wasm`);
  return read();
}

/** Without building it again, if it is there. */
export function builtConverters() {
  return existsSync(`${STAGE}/converters.wasm`) ? read() : buildConverters();
}

function read() {
  const bindings = readFileSync(`${STAGE}/converters.js`, "utf8");
  const body = `${bindings}\nwasm_bindgen.initSync({ module });\nreturn wasm_bindgen[name](...args);`;
  return {
    wasm: readFileSync(`${STAGE}/converters.wasm`),
    script: `function convert(module, name, args) {\n${body}\n}`,
  };
}
