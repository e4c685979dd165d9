// Trunk's hook for `make dev`: makes a page of what it has staged, and keeps its script that reloads on a change.
import { readFileSync } from "node:fs";
import { existingOrNewConverters } from "./converters.mjs";
import { Site } from "./site.mjs";

const stage = process.env.TRUNK_STAGING_DIR ?? "";
const reloader = readFileSync(`${stage}/index.html`, "utf8").match(/<script[\s\S]*<\/script>/)?.[0] ?? "";
new Site(stage, {
  bindings: `${stage}/page.js`,
  wasm: `${stage}/page_bg.wasm`,
  converters: existingOrNewConverters(),
}).writeHosted("", reloader);
