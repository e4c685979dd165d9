import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import {
  asFile,
  downloaded,
  field,
  fixture,
  fixturePath,
  openPage,
  ownShip,
  press,
  shows,
  unfold,
  verdictIs,
} from "./support.mjs";

const open = (page, file) => page.locator("#open").setInputFiles(file);

/** A transaction that reads has to wait for the one that stores the track file. */
async function untilStored(page) {
  await page.waitForFunction(() => localStorage.getItem("esv902.tracks"));
  const count = () =>
    new Promise((resolve) => {
      indexedDB.open("esv902").onsuccess = ({ target: { result: database } }) => {
        const request = database.transaction("tracks").objectStore("tracks").count();
        request.onsuccess = () => resolve(request.result);
      };
    });
  assert.equal(await page.evaluate(count), 1);
}

test("one Open takes a workbook of fixes, a pattern and a scenario, and loads the workbook reader only then", async (t) => {
  const page = await ownShip(t);
  const loaded = () =>
    page.evaluate(() => performance.getEntriesByType("resource").some((entry) => /converters/.test(entry.name)));
  assert.equal(await loaded(), false);
  await open(page, fixturePath("tracks/noon.xlsx"));
  assert.match(await verdictIs(page, "conditional"), /Italy/);
  assert.equal(
    await page
      .getByLabel(/^Role of Min/)
      .first()
      .inputValue(),
    "latitude_minutes",
  );
  await shows(page, "2026-06-21 06:00 to 2026-06-21 20:30");

  await open(page, fixturePath("patterns/gain.xlsx"));
  assert.equal(await page.getByLabel("Unit of Azimuth (dBi)").inputValue(), "dbi");
  await open(page, fixturePath("v1/every-field.json"));
  await verdictIs(page, "compliant");
});

test("a drop anywhere opens a file, and what is no such file is refused by name", async (t) => {
  const page = await ownShip(t);
  const drop = (name, content) =>
    page.locator("h1").evaluate(
      (target, [name, content]) => {
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([content], name));
        target.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
      },
      [name, content],
    );
  await drop("log.gpx", fixture("tracks/log.gpx"));
  await verdictIs(page, "conditional");
  await drop("plan.pdf", "%PDF-1.7\n");
  await verdictIs(page, "incomplete");
  await shows(page, /plan\.pdf.*This is a PDF/);
});

test("a guessed table cannot pass until its columns are told, and the correction survives a reload", async (t) => {
  const page = await ownShip(t);
  await open(page, asFile("log.csv", "a,b\n-20.125,-30.25\n-20.175,-30.3"));
  await shows(page, "Nothing says which columns are the position");
  await verdictIs(page, "incomplete");
  await page.getByLabel("Role of a").selectOption("longitude");
  await page.getByLabel("Role of b").selectOption("latitude");
  await verdictIs(page, "compliant");
  await page.reload();
  await verdictIs(page, "compliant");
  assert.equal(await page.getByLabel("Role of a").inputValue(), "longitude");
});

test("a saved file holds the track, for a browser that has never seen it", async (t) => {
  const page = await ownShip(t);
  await open(page, fixturePath("tracks/route.rtz"));
  const verdict = await verdictIs(page, "conditional");
  const saved = await downloaded(page, () => press(page, "Save"));
  const other = await openPage(t);
  await open(other, asFile("saved.json", saved));
  assert.equal(await verdictIs(other, "conditional"), verdict);
});

test("the engine gives the reading, takes options, and opens workbooks", async () => {
  const { load } = await import("../../dist/engine/index.js");
  const esv = await load();
  for (const name of ["noon.xlsx", "noon.xls", "noon.ods"]) {
    const { reading } = esv.readTracks(readFileSync(fixturePath(`tracks/${name}`)), { utc_offset_hours: 0 });
    assert.deepEqual([reading.fixes, reading.table.sheet, reading.last.lon_deg], [3, "Reports", 16.25]);
  }
  const whole = readFileSync(fixturePath("tracks/noon.xls"));
  assert.throws(() => esv.readTracks(whole.subarray(0, 2000)), /workbook/);
  assert.equal(esv.readTracks(whole).tracks.length, 1);
});

test("a log in a legacy code page is read, also after a reload", async (t) => {
  const page = await ownShip(t);
  // The ship's name and the hemispheres are Russian, in Windows-1251.
  const row = "\xc0\xea\xe0\xe4\xe5\xec\xe8\xea \xd4\xb8\xe4\xee\xf0\xee\xe2;30,25 \xfe.\xf8.;20,25 \xe7.\xe4.";
  await open(page, asFile("log.csv", Buffer.from(`Vessel;Lat;Lon\n${row}\n`, "latin1")));
  await untilStored(page);
  await page.reload();
  await verdictIs(page, "compliant");
  await shows(page, "Академик Фёдоров");
});

test("the letter O cannot pass until the user says what it means", async (t) => {
  const page = await ownShip(t);
  await open(page, asFile("log.csv", "Lat,Lon\n36.25 N,14.55 O\n36.35 N,14.65 O"));
  await shows(page, "The letter O means west in some languages");
  await verdictIs(page, "incomplete");
  await page.getByLabel("The letter O means").selectOption({ label: "East" });
  await verdictIs(page, "conditional");
});

test("a zipped shapefile opens as a low-water line and as a track", async (t) => {
  const page = await ownShip(t);
  await field(page, "position.lat_deg").fill("30");
  await field(page, "position.lon_deg").fill("-41.5");
  await verdictIs(page, "compliant");
  await unfold(page, "Official distances");
  await field(page, "official_lines-add").focus();
  await field(page, "official_lines-add").selectOption("Portugal");
  await page.locator(".adder").last().getByRole("button").click();
  await field(page, "official_lines[0].lines").setInputFiles(fixturePath("layouts/shapefile.zip"));
  assert.match(await verdictIs(page, "conditional"), /Portugal/);
  await open(page, fixturePath("layouts/shapefile.zip"));
  await shows(page, "Shapefile");
});

test("a large log is stored in pieces, and is whole after a reload", async (t) => {
  const page = await ownShip(t);
  const row = (lat) => `${lat},-40.25,${"x".repeat(1000)}\n`;
  await open(page, asFile("log.csv", `lat,lon,remark\n${row(30.25).repeat(6000)}${row(31.75)}`));
  await verdictIs(page, "compliant");
  await untilStored(page);
  await page.reload();
  await verdictIs(page, "compliant");
  await shows(page, /31° ?45|31\.75/);
});
