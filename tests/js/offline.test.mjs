import assert from "node:assert/strict";
import { randomBytes } from "node:crypto";
import { createHash } from "node:crypto";
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { checkBudgets } from "../../tools/build/budgets.mjs";
import {
  adopt,
  cells,
  downloaded,
  field,
  fixturePath,
  hosted,
  newPage,
  openPage,
  press,
  scratchFolder,
  shows,
  site,
  verdictIs,
} from "./support.mjs";

const isControlled = (page) => page.waitForFunction(() => navigator.serviceWorker.controller?.state === "activated");

test("the single file that the page offers works from file:// with no network", async (t) => {
  const online = await openPage(t);
  const file = `${scratchFolder()}/copy.html`;
  writeFileSync(file, await downloaded(online, () => online.getByRole("link", { name: "offline" }).click()));
  const url = pathToFileURL(file).href;
  const page = await openPage(t, { url, allowed: [url], offline: true });
  await adopt(page);
  await field(page, "position.lat_deg").fill("44");
  assert.match(await verdictIs(page, "conditional"), /Spain/);
  await page.reload();
  await press(page, "Along a voyage");
  await page.locator("#track").setInputFiles(fixturePath("tracks/noon.xlsx"));
  assert.equal((await cells(page, "Administrations"))[0][0], "Italy");
});

test("the hosted page is installable, and reloads with its server gone", async (t) => {
  const server = await site("dist", { prefix: "/app/" });
  const page = await openPage(t, { url: server.url, allowed: [server.url] });
  await isControlled(page);
  const manifest = await (await page.context().newCDPSession(page)).send("Page.getAppManifest");
  assert.deepEqual([manifest.errors, manifest.manifest.startUrl], [[], server.url]);
  server.close();
  await page.reload();
  await verdictIs(page, "compliant");
  await page.locator("#open").setInputFiles(fixturePath("tracks/noon.ods"));
  assert.equal((await cells(page, "Administrations"))[0][0], "Italy");
});

test("a new build replaces the old one whole, and half an upload replaces nothing", async (t) => {
  const folder = scratchFolder();
  cpSync("dist", folder, { recursive: true });
  const server = await site(folder);
  const page = await openPage(t, { url: server.url, allowed: [server.url] });
  await isControlled(page);
  await page.reload();

  const integrity = (text) => createHash("sha256").update(text).digest("base64");
  const [index, worker] = ["index.html", "sw.js"].map((name) => readFileSync(`dist/${name}`, "utf8"));
  const newIndex = index.replace("<body", '<body data-release="Next"');
  const update = () =>
    page.evaluate(async () => {
      const { installing } = await (await navigator.serviceWorker.ready).update();
      while (!["activated", "redundant"].includes(installing.state))
        await new Promise((resume) => (installing.onstatechange = resume));
      return installing.state;
    });
  writeFileSync(
    `${folder}/sw.js`,
    worker.replace(integrity(index), integrity(newIndex)).replace(/"id":"\w+"/, '"id":"next"'),
  );
  assert.equal(await update(), "redundant");
  writeFileSync(`${folder}/index.html`, newIndex);
  await page.reload();
  assert.equal(await page.getAttribute("body", "data-release"), null);

  await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
  await page.waitForFunction(() => !document.getElementById("updated").hidden);
  await isControlled(page);
  assert.deepEqual(await page.evaluate(() => caches.keys()), [`esv902 ${server.url} next`]);
  server.close();
  await page.reload();
  await verdictIs(page, "compliant");
  assert.equal(await page.getAttribute("body", "data-release"), "Next");
});

test("there is a loading state, and a plain message if wasm cannot start", async (t) => {
  const page = await newPage(t);
  const { promise: held, resolve: release } = withResolvers();
  await page.route("**/*.wasm", async (route) => route.fulfill(await held));
  await page.goto(hosted.url);
  await shows(page, "Loading the ESV checker");
  release({ body: "not wasm" });
  await shows(page, "could not run, so nothing has been assessed");
  assert.equal(await page.locator("[data-verdict]").count(), 0);
});

function withResolvers() {
  let resolve;
  return { promise: new Promise((settle) => (resolve = settle)), resolve };
}

test("the build fails past a size budget", () => {
  const [small, large] = [Buffer.alloc(1), readFileSync("data/coast.bin")];
  const check = (built) => checkBudgets({ code: [small], data: small, singleFile: small, servedBytes: 1, ...built });
  assert.match(check({ code: [randomBytes(1_149_000)] }), /1150 of 1150 kB/);
  assert.throws(() => check({ code: [randomBytes(1_150_001)] }), /Over the size budget/);
  assert.throws(() => check({ data: Buffer.concat([large, large]) }), /Over/);
  assert.throws(() => check({ singleFile: Buffer.alloc(5_000_001) }), /Over/);
});
