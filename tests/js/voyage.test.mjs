import assert from "node:assert/strict";
import { test } from "node:test";
import {
  asFile,
  cells,
  downloaded,
  example,
  field,
  fixture,
  fixturePath,
  MARKUP,
  openPage,
  ownShip,
  press,
  shows,
  verdictIs,
} from "./support.mjs";

async function withTrack(t, file) {
  const page = await ownShip(t);
  await press(page, "Along a voyage");
  await verdictIs(page, "incomplete");
  await page.locator("#track").setInputFiles(file);
  return page;
}

test("a route gives stretches, administrations, findings and exports", async (t) => {
  const page = await withTrack(t, fixturePath("tracks/route.rtz"));
  assert.match(await verdictIs(page, "conditional"), /Italy/);
  const stretches = await cells(page, "Stretches");
  assert.deepEqual(
    stretches.map((row) => row[3]),
    ["Agreement needed: Italy", "Check the official chart: Italy", ""],
  );
  assert.match(stretches[0][1], /^2026-06-21 06:00/);
  assert.deepEqual(
    (await cells(page, "Administrations")).map((row) => [row[0], ...row.slice(4)]),
    [["Italy", "95.2 %", "14.00-14.25 GHz"]],
  );

  await page.getByRole("table", { name: "Stretches" }).getByRole("row").nth(1).click();
  assert.match(
    await page.locator("#stretch-findings [data-finding]").first().textContent(),
    /prior agreement of Italy/,
  );
  assert.equal((await downloaded(page, () => press(page, "Save CSV"))).trim().split("\n").length, 4);
  assert.equal(JSON.parse(await downloaded(page, () => press(page, "Save GeoJSON"))).features.length, 3);
  assert.match(await downloaded(page, () => press(page, "Save KML")), /<name>Malta Channel<\/name>/);

  const timeline = page.locator("#timeline");
  await timeline.click({ position: { x: (await timeline.boundingBox()).width - 20, y: 10 } });
  await page.getByRole("table", { name: "Stretches" }).locator("tr:last-child [aria-pressed=true]").waitFor();
  assert.match(await page.locator("#map .chosen").getAttribute("d"), /^M/);

  await field(page, "carrier.frequency_mhz").fill("14100");
  await verdictIs(page, "compliant");
});

test("a fleet gets a table of verdicts, and a ship is picked from it", async (t) => {
  const page = await withTrack(t, asFile("fleet.csv", fixture("tracks/fleet.csv").replaceAll("OCEAN", "<img src=x>")));
  await page.getByRole("button", { name: "<img src=x>" }).click();
  await press(page, "Accept: the input is right");
  await page.getByRole("button", { name: "COASTER" }).click();
  await verdictIs(page, "conditional");
  await page.getByRole("cell", { name: "Compliant", exact: true }).first().waitFor();
  await shows(page, "Skipped 1 record");
  await page.getByRole("button", { name: "<img src=x>" }).click();
  await shows(page, "In view is “<img src=x>");
  assert.match(await verdictIs(page, "conditional"), /Conditional for “COASTER.*worst of 2 tracks/);
  assert.deepEqual(
    (await cells(page, "Tracks in the file")).map((row) => row[3]),
    ["Conditional", "Compliant"],
  );
  assert.equal(await page.locator("img").count(), 0);
});

test("a truncated file names its line, and the present voyage counts again once the user keeps it", async (t) => {
  const page = await withTrack(t, asFile(`${MARKUP}.gpx`, fixture("tracks/log.gpx")));
  const before = await verdictIs(page, "conditional");
  await page.locator("#track").setInputFiles(asFile("cut.gpx", fixture("tracks/log.gpx").slice(0, 300)));
  await shows(page, "Line 7");
  await verdictIs(page, "incomplete");
  await press(page, "Keep the earlier input");
  assert.equal(await verdictIs(page, "conditional"), before);
});

test("a long track shows progress, can be cancelled, and never shows an earlier verdict meanwhile", async (t) => {
  const rows = Array.from({ length: 600_000 }, (_, row) => `${(30 + row / 200_000).toFixed(6)},-40.5`);
  const file = asFile("long.csv", `lat,lon\n${rows.join("\n")}`);
  const page = await ownShip(t);
  const cancelWhen = (label) =>
    page.waitForFunction((label) => {
      const row = document.querySelector(".waiting");
      if (!row?.textContent.includes(label)) return false;
      row.querySelector("button").click();
      return document.querySelector("[data-verdict]").dataset.verdict;
    }, label);
  await press(page, "Along a voyage");
  await Promise.all([cancelWhen("Reading"), page.locator("#track").setInputFiles(file)]);
  assert.match(await verdictIs(page, "incomplete"), /Open a track/);

  await page.locator("#track").setInputFiles(file);
  await verdictIs(page, "compliant");
  const [meanwhile] = await Promise.all([cancelWhen("Assessing"), field(page, "antenna.diameter_m").fill("0.5")]);
  assert.equal(await meanwhile.jsonValue(), "incomplete");
  await press(page, "Assess the voyage");
  await verdictIs(page, "non_compliant");
});

test("waypoints are typed or clicked, and a mistyped one leaves no verdict", async (t) => {
  const page = await openPage(t);
  await example(page, "A voyage from");
  await verdictIs(page, "conditional");
  await page.locator("#map").click({ position: { x: 60, y: 250 } });
  assert.equal((await field(page, "waypoints").inputValue()).trim().split("\n").length, 5);
  await field(page, "waypoints").fill("30 N 40 W\n31 N 4O W");
  assert.match(await verdictIs(page, "incomplete"), /Line 2/);
});

test("a track file belongs to its scenario, survives a reload, and is missed if it is gone", async (t) => {
  const page = await withTrack(t, asFile("ocean.csv", "lat,lon\n30,-40\n31,-40"));
  await verdictIs(page, "compliant");
  await example(page, "A voyage from");
  assert.match(await verdictIs(page, "conditional"), /Portugal/);
  await press(page, "Undo");
  await verdictIs(page, "compliant");
  await page.reload();
  await verdictIs(page, "compliant");
  await (
    await page.context().newCDPSession(page)
  ).send("Storage.clearDataForOrigin", { origin: new URL(page.url()).origin, storageTypes: "indexeddb" });
  await page.reload();
  await shows(page, "is not here");
  assert.match(await verdictIs(page, "incomplete"), /“ocean.csv” is not here/);
  await press(page, "Close the file");
  await field(page, "waypoints").waitFor();
});

test("a link made with a track file open does not pass the typed route in its place", async (t) => {
  const page = await ownShip(t);
  await press(page, "Along a voyage");
  await field(page, "waypoints").fill("45 -15\n40 -15");
  await verdictIs(page, "compliant");
  const linked = async (content) => {
    await page.locator("#track").setInputFiles(asFile("portugal.csv", content));
    await verdictIs(page, "conditional");
    await press(page, "Copy link");
    return openPage(t, { url: await page.locator("#link").inputValue() });
  };
  assert.match(await verdictIs(await linked("lat,lon\n41,-9.2\n38,-9.6"), "conditional"), /Portugal/);

  await press(page, "Close the file");
  await verdictIs(page, "compliant");
  const rows = Array.from({ length: 5000 }, (_, row) => `${41 - row / 2000},${-9.6 + Math.sin(row) / 1000}`);
  await page.locator("#track").setInputFiles(asFile("portugal.csv", `lat,lon\n${rows.join("\n")}`));
  await verdictIs(page, "conditional");
  await press(page, "Copy link");
  await shows(page, "but not the track file");
  const recipient = await openPage(t, { url: await page.locator("#link").inputValue() });
  await shows(recipient, "is not here");
  assert.match(await verdictIs(recipient, "incomplete"), /portugal\.csv/);
});

test("Undo from a fleet's second ship to a file of one track assesses that track", async (t) => {
  const page = await withTrack(t, fixturePath("tracks/route.rtz"));
  await verdictIs(page, "conditional");
  await page.locator("#track").setInputFiles(fixturePath("tracks/fleet.csv"));
  await page.getByRole("button", { name: "OCEAN" }).click();
  await shows(page, /“OCEAN/);
  await press(page, "Undo");
  assert.doesNotMatch(await verdictIs(page, "conditional"), /tracks/);
  assert.equal((await cells(page, "Stretches")).length, 3);
});

test("a track that cannot be assessed is named beside the verdict of another", async (t) => {
  // More than 20 million km, which is the limit on a track's length.
  const endless = Array.from({ length: 1200 }, (_, index) => [index % 2 ? 170.25 : 0.25, 0.25]);
  const openSea = [
    [-40.25, 30.25],
    [-41.25, 30.25],
  ];
  const line = (name, coordinates) => ({
    type: "Feature",
    properties: { name },
    geometry: { type: "LineString", coordinates },
  });
  const features = [line("235000111", openSea), line("235000112", endless)];
  const page = await withTrack(t, asFile("two.geojson", JSON.stringify({ type: "FeatureCollection", features })));
  await page.locator('[data-verdict="incomplete"]', { hasText: "235000112: The track cannot be judged" }).waitFor();
});

test("typing the vessel's name does not assess the voyage again, but another diameter does", async (t) => {
  const page = await withTrack(t, fixturePath("tracks/route.rtz"));
  await verdictIs(page, "conditional");
  // A new assessment clears the chosen stretch.
  await page.getByRole("table", { name: "Stretches" }).getByRole("row").nth(1).click();
  const findings = page.locator("#stretch-findings [data-finding]").first();
  await findings.waitFor();

  await field(page, "station.vessel").pressSequentially("Grey Auk", { delay: 50 });
  assert.ok(await findings.isVisible());
  await field(page, "antenna.diameter_m").fill("0.5");
  await verdictIs(page, "non_compliant");
  assert.equal(await findings.count(), 0);
});

test("a change of language translates what was said of a track file", async (t) => {
  const page = await withTrack(t, fixturePath("tracks/fleet.csv"));
  await shows(page, "Skipped 1 record");
  await page.locator("#menu").click();
  await page.locator("#language").selectOption("fr");
  await shows(page, /1 enregistrement/);
  assert.equal(await page.getByText("Skipped 1 record").count(), 0);
});

test("a typed route follows a change of language that is the first action after a reload", async (t) => {
  const page = await ownShip(t, "A voyage from");
  await field(page, "waypoints").fill("nowhere");
  await page.reload();
  await page.locator("[data-verdict]", { hasText: "Line 1" }).waitFor();
  await page.locator("#menu").click();
  await page.locator("#language").selectOption("fr");
  await page.locator("[data-verdict]", { hasText: "Ligne 1" }).waitFor();
});
