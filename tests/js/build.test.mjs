import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { request } from "node:http";
import { delimiter } from "node:path";
import { buffer } from "node:stream/consumers";
import { test } from "node:test";
import { brotliDecompressSync } from "node:zlib";
import { hosted, scratchFolder } from "./support.mjs";

/** Runs a command for which these tools are scripts of one line. */
function withTools(tools, program, ...args) {
  const folder = scratchFolder();
  for (const [name, line] of Object.entries(tools)) {
    writeFileSync(`${folder}/${name}`, `#!/bin/sh\n${line}\n`, { mode: 0o755 });
  }
  const env = { ...process.env, PATH: [folder, process.env.PATH].join(delimiter), ESV902_CACHE: scratchFolder() };
  const { status, stderr } = spawnSync(program, args, { env, encoding: "utf8" });
  return { status, lines: stderr.trim().split("\n") };
}

test("a failed build step ends in one sentence, with no stack trace", () => {
  assert.deepEqual(withTools({ trunk: "exit 3" }, process.execPath, "tools/build/page.mjs"), {
    status: 1,
    lines: ["trunk failed: correct what it reports above, and run the command again."],
  });
});

test("set-up downloads the crates, and says what to do if it cannot", () => {
  const { status, lines } = withTools({ cargo: "exit 101" }, "tools/setup.sh", "build");
  assert.equal(status, 1);
  assert.match(lines.at(-1), /crates could not be downloaded: check the network/);
});

test("the native tests need no wasm tool and no Node", () => {
  const broken = Object.fromEntries(["rustup", "trunk", "wasm-bindgen", "node", "npm"].map((name) => [name, "exit 1"]));
  assert.deepEqual(withTools(broken, "tools/setup.sh", "native"), { status: 0, lines: [""] });
});

test("the site, the single file and the engine carry the licence notices of their crates", () => {
  for (const name of ["THIRD-PARTY-NOTICES.txt", "engine/THIRD-PARTY-NOTICES.txt", "esv902-offline.html"]) {
    const content = readFileSync(`dist/${name}`, "utf8");
    for (const crate of ["leptos", "geo", "calamine", "encoding_rs"]) {
      assert.match(content, new RegExp(`^${crate} \\d`, "m"), name);
    }
    assert.match(content, /Copyright © WHATWG/, name);
  }
});

test("the scripts use nothing that macOS lacks", () => {
  for (const name of readdirSync("tools").filter((name) => name.endsWith(".sh"))) {
    const lacking = /(?<![-\w])timeout |declare -A|mapfile|readarray|\$\{\w+(,,|\^\^)|\|&|&>>|sed -i|readlink -f/;
    assert.doesNotMatch(readFileSync(`tools/${name}`, "utf8"), lacking, name);
  }
});

test("the MIT licence stands once", () => {
  assert.equal(readFileSync("LICENSE-MIT", "utf8").match(/Permission is hereby granted/g).length, 1);
});

test("the large assets are served as Brotli to a browser that takes it, and plain to any other", async () => {
  const get = (name, encodings) =>
    new Promise((resolve) => {
      request(hosted.url + name, { headers: { "Accept-Encoding": encodings } }, async (response) => {
        resolve({ encoding: response.headers["content-encoding"], body: await buffer(response) });
      }).end();
    });
  const assets = readdirSync("dist").filter((name) => /^(page|coast|converters)-\w+\.(wasm|bin|js)$/.test(name));
  assert.equal(assets.length, 4);
  for (const name of assets) {
    const original = readFileSync(`dist/${name}`);
    const compressed = await get(name, "gzip, br");
    assert.equal(compressed.encoding, "br");
    assert.ok(brotliDecompressSync(compressed.body).equals(original), name);
    const plain = await get(name, "gzip");
    assert.ok(plain.encoding === undefined && plain.body.equals(original), name);
  }
});
