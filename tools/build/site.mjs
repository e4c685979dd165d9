// Lays out the hosted page, its service worker and the single file.
import { createHash } from "node:crypto";
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { startUpMessages, translations } from "./locales.mjs";
import { NOTICES_FILE } from "./notices.mjs";
import { brotli, gzipped } from "./shared.mjs";

const OFFLINE_FILE = "esv902-offline.html";
const STYLES = ["theme", "base", "layout", "form", "verdict", "results", "reading", "drawings", "print"];
const COPIED = ["icon.svg", "icon.png", "manifest.webmanifest"];

/** @param {string} path */
const text = (path) => readFileSync(path, "utf8");
/** @param {Buffer | string} content */
const digest = (content) => createHash("sha256").update(content).digest();
/** @param {Buffer | string} content */
const integrity = (content) => `sha256-${digest(content).toString("base64")}`;

/** @param {string[]} head @param {string} endOfBody */
function html(head, endOfBody) {
  const { en } = startUpMessages();
  const page = text("index.html").replace(/<link\s+data-trunk[^>]*>/, () => head.join("\n    "));
  return page
    .replace(/data-say="(.*?)"\s*>/g, (tag, id) => tag + en[id])
    .replace("</body>", () => `${endOfBody}</body>`);
}

export class Site {
  #style = STYLES.map((name) => text(`style/${name}.css`)).join("\n");
  /** @type {Record<string, { file: string, bytes: number }>} */
  #assets = {};
  #folder;
  #glue;
  /** @type {Record<string, Buffer>} */
  #contents;

  /** @param {string} folder @param {{ bindings: string, wasm: string, converters: { wasm: Buffer, script: string } }} parts */
  constructor(folder, { bindings, wasm, converters }) {
    this.#folder = folder;
    this.#glue = `${text(bindings)}\n${converters.script}`;
    this.#contents = {
      "page.wasm": readFileSync(wasm),
      "coast.bin": readFileSync("data/coast.bin"),
      "converters.wasm": converters.wasm,
      ...Object.fromEntries(translations().map(([language, source]) => [`locale-${language}.txt`, source])),
    };
  }

  /** @param {string} name */
  #read = (name) => readFileSync(`${this.#folder}/${name}`);

  /** @param {string} name @param {Buffer | string} content */
  #write(name, content) {
    writeFileSync(`${this.#folder}/${name}`, content);
    return name;
  }

  /** Named by its content, so that no cache can mix two builds. @param {string} name @param {Buffer | string} content */
  #writeHashed(name, content) {
    return this.#write(name.replace(".", `-${digest(content).toString("hex").slice(0, 12)}.`), content);
  }

  /** @param {object} assets @param {string} offlineFile */
  #script(assets, offlineFile) {
    const constants = `const ASSETS = ${JSON.stringify(assets)}, OFFLINE_FILE = ${JSON.stringify(offlineFile)}, START_UP = ${JSON.stringify(startUpMessages())};`;
    return `(() => {\n"use strict";\n${[this.#glue, constants, text("web/boot.js")].join("\n")}})();\n`;
  }

  /** Returns the names of the files that the first load needs. @param {string} offlineFile */
  writeHosted(offlineFile, endOfBody = "") {
    for (const name of [...COPIED, "embed.js", "example"])
      cpSync(`web/${name}`, `${this.#folder}/${name}`, { recursive: true });
    for (const [file, content] of Object.entries(this.#contents)) {
      this.#assets[file.split(".")[0]] = { file: this.#writeHashed(file, content), bytes: content.length };
    }
    const css = this.#writeHashed("page.css", this.#style);
    const js = this.#writeHashed("page.js", this.#script(this.#assets, offlineFile));
    const head = [
      `<link rel="icon" href="icon.svg" />`,
      `<link rel="apple-touch-icon" href="icon.png" />`,
      `<link rel="manifest" href="manifest.webmanifest" />`,
      `<link rel="stylesheet" href="${css}" />`,
      `<script defer src="${js}"></script>`,
    ];
    return [this.#write("index.html", html(head, endOfBody)), css, js, this.#assets.page.file];
  }

  /** Each asset as a script, for a page that cannot fetch. Returns them all. */
  #writePayloads() {
    const payloads = Object.entries(this.#assets).map(([name, { file }]) => {
      const payload = `(self.esv902Payload ??= {})[${JSON.stringify(name)}] = "${gzipped(this.#read(file)).toString("base64")}";\n`;
      this.#write(`${file}.js`, payload);
      return payload;
    });
    return payloads.join("");
  }

  /** The file is passed on by itself, so it carries the licence notices. @param {string} notices */
  #singleFile(notices) {
    const code = this.#writePayloads() + this.#script({}, "");
    const policy = `default-src 'none'; script-src '${integrity(code)}' 'wasm-unsafe-eval'; style-src '${integrity(this.#style)}'; img-src data:`;
    const head = [
      `<meta http-equiv="Content-Security-Policy" content="${policy}" />`,
      `<link rel="icon" href="data:image/svg+xml;base64,${readFileSync("web/icon.svg", "base64")}" />`,
      `<style>${this.#style}</style>`,
    ];
    const escapedNotices = notices.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
    return html(head, `<script>${code}</script>\n<template id="licences">\n${escapedNotices}</template>\n`);
  }

  /** @param {string[]} names */
  #serviceWorker(names) {
    const files = Object.fromEntries(names.map((name) => [name, integrity(this.#read(name))]));
    const id = digest(JSON.stringify(files)).toString("hex").slice(0, 12);
    return `const BUILD = ${JSON.stringify({ id, files })};\n${text("web/worker/sw.js")}`;
  }

  /** For a server that sends a compressed copy in the place of a file. @param {string} name */
  #writeBrotliCopy(name) {
    this.#write(`${name}.br`, brotli(this.#read(name)));
  }

  /**
   * Writes the whole site, and returns the parts that have a size budget.
   * @param {string} notices The licence notices of the crates in the wasm.
   */
  writeRelease(notices) {
    this.#write(NOTICES_FILE, notices);
    const code = this.writeHosted(OFFLINE_FILE);
    const assets = Object.values(this.#assets).map(({ file }) => file);
    const worker = this.#write("sw.js", this.#serviceWorker([...code, ...assets, ...COPIED]));
    for (const name of new Set([...code, ...assets])) this.#writeBrotliCopy(name);
    return {
      code: [...code, worker].map(this.#read),
      servedBytes: [...code.map((name) => `${name}.br`), worker].reduce(
        (sum, name) => sum + this.#read(name).length,
        0,
      ),
      singleFile: this.#read(this.#write(OFFLINE_FILE, this.#singleFile(notices))),
    };
  }
}
