// Writes dist/engine, an npm package.
import { cpSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { translations } from "./locales.mjs";
import { NOTICES_FILE, thirdPartyNotices } from "./notices.mjs";
import { optimise, run, TARGET, TARGET_DIR, VERSION } from "./shared.mjs";
import { buildConverters } from "./converters.mjs";

const OUT = "dist/engine";
const STAGE = `${TARGET_DIR}/engine`;

run("cargo", "build", "--locked", "--release", "--target", TARGET, "--features", "api", "--bin", "engine");
rmSync(OUT, { recursive: true, force: true });
mkdirSync(OUT, { recursive: true });
const flags = ["--target", "web", "--no-typescript", "--omit-default-module-path", "--out-dir", STAGE];
run("wasm-bindgen", ...flags, `${TARGET_DIR}/${TARGET}/release/engine.wasm`);
optimise(`${STAGE}/engine_bg.wasm`, `${STAGE}/engine.wasm`);
cpSync(`${STAGE}/engine.wasm`, `${OUT}/engine_bg.wasm`);
cpSync(`${STAGE}/engine.js`, `${OUT}/engine.js`);

const converters = buildConverters();
writeFileSync(`${OUT}/converters.wasm`, converters.wasm);
writeFileSync(`${OUT}/converters.js`, `export ${converters.script}\n`);

for (const [language, source] of translations()) writeFileSync(`${OUT}/${language}.ftl`, source);
for (const name of ["index.js", "index.d.ts", "README.md"]) cpSync(`web/engine/${name}`, `${OUT}/${name}`);
for (const name of ["LICENSE-MIT", "LICENSE-APACHE"]) cpSync(name, `${OUT}/${name}`);
writeFileSync(`${OUT}/${NOTICES_FILE}`, thirdPartyNotices());
cpSync("data/coast.bin", `${OUT}/coast.bin`);
cpSync("data/README.md", `${OUT}/LICENSE-DATA.md`);

const manifest = {
  name: "esv902",
  version: VERSION,
  description: "Tells whether an earth station on board a vessel may transmit under ITU Resolution 902",
  license: "(MIT OR Apache-2.0) AND ODbL-1.0",
  type: "module",
  main: "./index.js",
  types: "./index.d.ts",
  exports: { ".": { types: "./index.d.ts", default: "./index.js" } },
  engines: { node: ">=20" },
};
writeFileSync(`${OUT}/package.json`, `${JSON.stringify(manifest, null, 2)}\n`);
