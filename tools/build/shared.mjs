import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { brotliCompressSync, constants, gzipSync } from "node:zlib";

export const TARGET = "wasm32-unknown-unknown";
export const TARGET_DIR = process.env.CARGO_TARGET_DIR ?? "target";
export const VERSION = readFileSync("Cargo.toml", "utf8").match(/^version = "(.*)"/m)?.[1];

/** Ends the build with what to do, and no stack trace. @param {string} sentence @returns {never} */
export function stop(sentence) {
  console.error(sentence);
  process.exit(1);
}

/** @param {string} program @param {string[]} args */
export function run(program, ...args) {
  // The page is what a ship waits for, so it is the smallest.
  const env = { ...process.env, CARGO_PROFILE_RELEASE_OPT_LEVEL: program === "trunk" ? "z" : "s" };
  const { error, status } = spawnSync(program, args, { stdio: "inherit", env });
  if (error) stop(`${program} could not be started: run \`make build\`, which installs it.`);
  if (status !== 0) stop(`${program} failed: correct what it reports above, and run the command again.`);
}

/**
 * Writes a module and its bindings, as a classic script, to a folder.
 * @param {string} wasm
 * @param {string} folder
 */
export function bindAsScript(wasm, folder) {
  const flags = ["--target", "no-modules", "--no-typescript", "--omit-default-module-path"];
  run("wasm-bindgen", ...flags, "--out-dir", folder, wasm);
}

/** @param {Buffer | string} content */
export function gzipped(content) {
  return gzipSync(content, { level: 9 });
}

/** @param {Buffer} content */
export function brotli(content) {
  const params = {
    [constants.BROTLI_PARAM_QUALITY]: constants.BROTLI_MAX_QUALITY,
    [constants.BROTLI_PARAM_LGWIN]: constants.BROTLI_MAX_WINDOW_BITS,
  };
  return brotliCompressSync(content, { params });
}

/**
 * Shrinks a module with wasm-opt. That is slow, so it is not done again for the same input.
 * @param {string} input
 * @param {string} output
 */
export function optimise(input, output) {
  const features = ["bulk-memory", "nontrapping-float-to-int", "sign-ext", "reference-types", "multivalue"];
  const flags = ["-Oz", "--strip-debug", ...features.map((feature) => `--enable-${feature}`)];
  const digest = createHash("sha256").update(readFileSync(input)).update(flags.join()).digest("hex");
  const record = `${output}.from`;
  if (existsSync(output) && existsSync(record) && readFileSync(record, "utf8") === digest) return;
  run("wasm-opt", ...flags, input, "-o", output);
  writeFileSync(record, digest);
}
