// Builds the page for `make run`, in the least time. It needs neither Trunk nor any npm package, and leaves out what
// only a release needs: the smallest wasm, compressed copies, offline use and the engine package.
import { mkdirSync, rmSync } from "node:fs";
import { readConverters } from "./converters.mjs";
import { bindAsScript, run, TARGET, TARGET_DIR } from "./shared.mjs";
import { Site } from "./site.mjs";

const OUT = `${TARGET_DIR}/quick-site`;
const STAGE = `${TARGET_DIR}/quick-stage`;

const binaries = ["--bin", "page", "--bin", "converters"];
run("cargo", "build", "--locked", "--profile", "quick", "--target", TARGET, "--features", "ui", ...binaries);
bindAsScript(`${TARGET_DIR}/${TARGET}/quick/page.wasm`, STAGE);
bindAsScript(`${TARGET_DIR}/${TARGET}/quick/converters.wasm`, STAGE);

rmSync(OUT, { recursive: true, force: true });
mkdirSync(OUT);
const converters = readConverters(`${STAGE}/converters.js`, `${STAGE}/converters_bg.wasm`);
new Site(OUT, { bindings: `${STAGE}/page.js`, wasm: `${STAGE}/page_bg.wasm`, converters }).writeHosted("");
