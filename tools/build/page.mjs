// Builds the release page into dist/.
import { mkdirSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { checkBudgets } from "./budgets.mjs";
import { thirdPartyNotices } from "./notices.mjs";
import { optimise, run, stop, TARGET_DIR } from "./shared.mjs";
import { buildConverters } from "./converters.mjs";
import { Site } from "./site.mjs";

const OUT = "dist";
const STAGE = `${TARGET_DIR}/trunk`;

run("trunk", "build", "--log", "warn", "--dist", STAGE);
optimise(`${STAGE}/page_bg.wasm`, `${TARGET_DIR}/page.wasm`);
const parts = { bindings: `${STAGE}/page.js`, wasm: `${TARGET_DIR}/page.wasm`, converters: buildConverters() };

mkdirSync(OUT, { recursive: true });
for (const name of readdirSync(OUT)) if (name !== "engine") rmSync(`${OUT}/${name}`, { recursive: true });
const built = new Site(OUT, parts).writeRelease(thirdPartyNotices());
try {
  console.log(checkBudgets({ ...built, data: readFileSync("data/coast.bin") }));
} catch (error) {
  stop(`${/** @type {Error} */ (error).message}: load the heavy part later, or take it out.`);
}
