// The engine as others get it. The programs that are run are the examples in docs/api.md: as they are now, and as
// they stood in the releases 169df8f and 3f1ecdc, which had the same ones.
import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { delimiter, resolve } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { TARGET_DIR, VERSION } from "../../tools/build/shared.mjs";
import { fixture, fixturePath, newPage, scratchFolder, site } from "./support.mjs";

const run = (cwd, program, ...args) => execFileSync(program, args, { cwd, encoding: "utf8" }).trim();
const documented = (language) => readFileSync("docs/api.md", "utf8").split(`\`\`\`${language}\n`)[1].split("```")[0];
const PRINTED = "incomplete: ask IT";

const project = scratchFolder();
writeFileSync(`${project}/package.json`, '{ "type": "module" }');
run(
  project,
  "npm",
  "install",
  "--offline",
  "--no-audit",
  run(project, "npm", "pack", "--silent", resolve("dist/engine")),
);

test("the packed engine assesses in Node", () => {
  for (const program of [documented("js"), fixture("v1/api-example.js")]) {
    writeFileSync(`${project}/main.js`, program);
    assert.equal(run(project, "node", "main.js"), PRINTED);
  }
});

test("the packed engine assesses in a browser", async (t) => {
  writeFileSync(`${project}/web.js`, documented("js").replace('"esv902"', '"./node_modules/esv902/index.js"'));
  writeFileSync(`${project}/index.html`, '<!doctype html><script type="module" src="web.js"></script>');
  const { url } = await site(project);
  const page = await newPage(t, { allowed: [url] });
  const [line] = await Promise.all([page.waitForEvent("console", (line) => line.type() === "log"), page.goto(url)]);
  assert.equal(line.text(), PRINTED);
});

test("the types fit real inputs and results, with no field left undeclared", async () => {
  const esv = await (await import("../../dist/engine/index.js")).load();
  const [declared, full] = ["declared", "every-field"].map((name) => JSON.parse(fixture(`v1/${name}.json`)));
  const offFalklands = {
    ...full,
    position: { lat_deg: -52, lon_deg: -57 },
    emission: { ...full.emission, power_dbw: 25 },
  };
  const file = esv.readTracks(readFileSync(fixturePath("tracks/route.rtz")));
  const values = [
    ...[declared, full, offFalklands].flatMap((scenario) => [
      ["Scenario", scenario],
      ["Assessment", esv.assess(scenario)],
    ]),
    ['ReturnType<Esv["readTracks"]>', file],
    ['ReturnType<Esv["readPattern"]>', esv.readPattern(readFileSync(fixturePath("patterns/gain.csv")))],
    ["Voyage", esv.assessVoyage(declared, file.tracks[0])],
  ];
  const lines = values.map(([type, value], index) => `export const value${index}: ${type} = ${JSON.stringify(value)};`);
  writeFileSync(
    `${project}/typed.ts`,
    ['import type { Assessment, Esv, Scenario, Voyage } from "esv902";', ...lines].join("\n"),
  );
  assert.equal(
    run(project, resolve("node_modules/.bin/tsc"), "--strict", "--noEmit", "--module", "nodenext", "typed.ts"),
    "",
  );
});

test("every result says which engine and coast made it", async () => {
  const esv = await (await import("../../dist/engine/index.js")).load();
  const scenario = JSON.parse(fixture("v1/declared.json"));
  const { tracks } = esv.readTracks(readFileSync(fixturePath("tracks/route.rtz")));
  const coastFile = readFileSync("data/coast.bin");
  const checksum = coastFile.readUInt32LE(coastFile.length - 4);
  const results = [
    esv.assess(scenario),
    esv.assessVoyage(scenario, tracks[0]),
    esv.nearestClear(scenario),
    esv.zone(scenario, { bbox: [14, 36, 15, 37] }),
  ];
  for (const { engine } of results) {
    assert.deepEqual(engine, { version: VERSION, coast: checksum.toString(16).padStart(8, "0") });
  }
});

test("the engine holds no Leptos code", () => {
  assert.doesNotMatch(readFileSync("dist/engine/engine_bg.wasm", "latin1"), /leptos|tachys|reactive_graph/);
});

test("the crate assesses natively as a git dependency", (t) => {
  // A repository of the files as they are now, committed or not.
  const [repository, user] = [scratchFolder(), scratchFolder()];
  const files = run(".", "git", "ls-files", "--cached", "--others", "--exclude-standard")
    .split("\n")
    .filter(existsSync);
  for (const name of files) cpSync(name, `${repository}/${name}`);
  const git = (...args) => run(repository, "git", "-c", "user.name=test", "-c", "user.email=test@example.org", ...args);
  git("init", "--quiet");
  git("add", ".");
  git("commit", "--quiet", "--message", "Snapshot");

  mkdirSync(`${user}/src`);
  const dependency = `esv902 = { git = "${pathToFileURL(repository)}" }`;
  writeFileSync(`${user}/Cargo.toml`, `[package]\nname = "user"\nedition = "2024"\n[dependencies]\n${dependency}\n`);
  cpSync("Cargo.lock", `${user}/Cargo.lock`);
  // A user's own Rust, and not the one that set-up may have put first for wasm32.
  const PATH = process.env.PATH.split(delimiter)
    .filter((folder) => folder !== `${process.env.ESV902_CACHE}/bin`)
    .join(delimiter);
  const options = { cwd: user, env: { ...process.env, PATH }, encoding: "utf8" };
  const cargoRun = ["run", "--quiet", "--target-dir", resolve(TARGET_DIR, "as-dependency")];
  for (const program of [documented("rust"), fixture("v1/api-example.rs")]) {
    writeFileSync(`${user}/src/main.rs`, program);
    const { stdout, stderr } = spawnSync("cargo", cargoRun, options);
    if (stderr.includes("git_proxy_options")) return t.skip("Debian 12's cargo-web cannot fetch any git dependency");
    assert.equal(stdout.trim(), PRINTED, stderr);
  }
});
