import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";

/** The first of these programs on PATH. @param {string[]} names */
export function findProgram(...names) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const found = names.flatMap((name) => folders.map((folder) => join(folder, name))).find((path) => existsSync(path));
  if (!found) throw new Error(`${names[0]} is not on PATH. \`make test\` installs it.`);
  return found;
}

export function launch() {
  return chromium.launch({ executablePath: findProgram("chromium", "chromium-browser", "google-chrome") });
}
