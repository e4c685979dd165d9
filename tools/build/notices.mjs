// Collects the licence notices of the crates that are compiled into the wasm modules.
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { TARGET } from "./shared.mjs";

export const NOTICES_FILE = "THIRD-PARTY-NOTICES.txt";

const NOTICE_FILE_NAME = /^(licen[cs]e|copying|copyright|notice|unlicense)/i;
const RULE = "-".repeat(80);
const INTRODUCTION = `The WebAssembly modules of esv902 contain code from the Rust standard library (MIT OR Apache-2.0,
Copyright The Rust Project Developers) and from the crates below. Each licence text follows the crates that ship it.
A crate that ships no text is listed with its authors. The standard text of its licence is among the others.`;

/**
 * @typedef {object} Crate
 * @property {string} name
 * @property {string} version
 * @property {string | null} license
 * @property {string | null} repository
 * @property {string[]} authors
 * @property {string} manifest_path
 */

/** @param {string[]} args */
function cargo(...args) {
  return execFileSync("cargo", [...args, "--locked", "--features", "ui,api"], { encoding: "utf8", maxBuffer: 2 ** 28 });
}

/**
 * Build scripts and procedural macros leave no code of their own in the wasm, so their crates are left out.
 * @returns {Crate[]}
 */
function linkedCrates() {
  const tree = cargo("tree", "--target", TARGET, "--edges", "normal,no-proc-macro", "--prefix", "none");
  const linked = new Set(tree.match(/^\S+ v\S+/gm));
  /** @type {Crate[]} */
  const all = JSON.parse(cargo("metadata", "--format-version", "1", "--filter-platform", TARGET)).packages;
  return all.filter(({ name, version }) => name !== "esv902" && linked.has(`${name} v${version}`));
}

/** @param {Crate} crate */
function noticesOf(crate) {
  const folder = dirname(crate.manifest_path);
  const texts = [];
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    if (entry.isFile() && NOTICE_FILE_NAME.test(entry.name)) {
      texts.push(readFileSync(join(folder, entry.name), "utf8").replaceAll("\r\n", "\n").trim());
    }
  }
  if (texts.length > 0) return texts;
  return [`Copyright ${crate.authors.join(", ") || `the authors of ${crate.name}`}`];
}

/** Returns the notices as plain text. A licence text that several crates share stands once. */
export function thirdPartyNotices() {
  /** @type {Map<string, { text: string, crates: string[] }>} */
  const sections = new Map();
  for (const crate of linkedCrates()) {
    const heading = `${crate.name} ${crate.version} (${crate.license}) ${crate.repository ?? ""}`.trim();
    for (const text of noticesOf(crate)) {
      const words = text.replace(/\s+/g, " ");
      const section = sections.get(words) ?? { text, crates: [] };
      section.crates.push(heading);
      sections.set(words, section);
    }
  }
  const written = [...sections.values()].map(({ text, crates }) => `${RULE}\n${crates.join("\n")}\n\n${text}`);
  return `${[INTRODUCTION, ...written].join("\n\n")}\n`;
}
