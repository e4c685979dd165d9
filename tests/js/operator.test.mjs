import assert from "node:assert/strict";
import { test } from "node:test";
import {
  cells,
  downloaded,
  example,
  field,
  MARKUP,
  openPage,
  ownShip,
  paste,
  press,
  shows,
  unfold,
  verdictIs,
} from "./support.mjs";

test("a plan shows where to switch, on the page and in its exports", async (t) => {
  const page = await openPage(t);
  await example(page, "A tanker");
  assert.match(await verdictIs(page, "conditional"), /not its footprint/);
  const beams = (await cells(page, "Transmit plan")).map(([beam]) => beam);
  assert.ok(beams.length > 1);
  for (const drawing of ["#map", "#timeline"]) await page.locator(drawing, { hasText: beams[1] }).waitFor();
  for (const format of ["CSV", "KML"])
    assert.ok((await downloaded(page, () => press(page, `Save ${format}`))).includes(beams[1]));
  await press(page, "At this position");
  assert.deepEqual(
    (await cells(page, "Beams at this position")).map((row) => row[1]),
    ["Compliant", "Compliant", "Compliant"],
  );
});

test("a second carrier adds to the first, and beams are pasted", async (t) => {
  const page = await ownShip(t, "0.6 m dish");
  await unfold(page, "Other carriers");
  await press(page, "Add a carrier");
  await verdictIs(page, "incomplete");
  const typed = { frequency_mhz: "14450", bandwidth_khz: "2 MHz", power_dbw: "30 W" };
  for (const [key, text] of Object.entries(typed)) await field(page, `other_carriers[0].${key}`).fill(text);
  await verdictIs(page, "non_compliant");
  await field(page, "emission.kind").selectOption("declared");
  await press(page, "They are true of my ship");
  assert.match(await verdictIs(page, "incomplete"), /Other carriers and beams can be judged only/);
  assert.ok(await field(page, "other_carriers[0].power_dbw").isVisible());
  await field(page, "emission.kind").selectOption("computed");
  await unfold(page, "Beams");
  await paste(page.getByLabel("Or paste beams"), `${MARKUP.replaceAll('"', "")}\t1 W\t14100\t2048\t3`);
  assert.match((await cells(page, "Beams at this position"))[0][0], /^<img/);
});

test("a request sheet is printed, and the terms that come back are filled in from it", async (t) => {
  const page = await ownShip(t, "A voyage from");
  await field(page, "station.vessel").fill("Étoile");
  await page.evaluate(() =>
    addEventListener("beforeprint", () => (self.printedText = document.querySelector(".report").textContent)),
  );
  await press(page, "Print the sheet");
  const sheet = await (await page.waitForFunction(() => self.printedText)).jsonValue();
  for (const part of ["agreement of Portugal", "no ITU form", "Étoile", "2026-06-02 22:2", "dBW/MHz", "items 4 and 5"])
    assert.ok(sheet.includes(part), part);
  await press(page, "It has agreed: enter the terms");
  await verdictIs(page, "compliant");
  assert.equal(await field(page, "agreements[0].valid_until").inputValue(), "2026-06-04");
  await field(page, "waypoints").fill("38 N 28 W, 2026-06-03 00:00\n37.9 N 27.9 W, 2026-06-03 01:00");
  assert.match(await verdictIs(page, "conditional"), /Portugal/);
});

test("a zone is saved under a name that says which kind it is", async (t) => {
  const page = await ownShip(t, "off Sicily");
  await unfold(page, "Zones for an antenna");
  const saved = async (format) =>
    (
      await Promise.all([page.waitForEvent("download"), press(page, `Save the zone as ${format}`)])
    )[0].suggestedFilename();
  assert.equal(await page.getByLabel("Extent").inputValue(), "world");
  await page.getByLabel("Extent").selectOption("view");
  assert.equal(await saved("GeoJSON"), "esv902-do-not-transmit.geojson");
  await shows(page, /Only the area from .* allows no transmission outside that/);
  await page.getByLabel("Inside the areas").selectOption("allowed");
  await page.getByLabel("Most vertices").fill("30");
  assert.equal(await saved("KML"), "esv902-transmit-allowed.kml");
  await shows(page, /costs [\d\s]+ km² of clear sea/);
});

test("a zone is offered for each beam", async (t) => {
  const page = await ownShip(t, "A tanker");
  await verdictIs(page, "conditional");
  await unfold(page, "Zones for an antenna");
  await page.getByLabel("Extent").selectOption("corridor");
  await page.locator("#zones").getByRole("combobox", { name: "Beam" }).selectOption("138° E");
  const file = JSON.parse(await downloaded(page, () => press(page, "Save the zone as GeoJSON")));
  assert.deepEqual([file.beams, file.frequencies_mhz], [["138° E"], [[14098.976, 14101.024]]]);
  assert.match(file.description, /not for the main carrier/);
  await page.locator("#zones").getByRole("combobox", { name: "Beam" }).selectOption("The main carrier");
  const main = JSON.parse(await downloaded(page, () => press(page, "Save the zone as GeoJSON")));
  assert.deepEqual([main.beams, main.frequencies_mhz], [undefined, [[14448.976, 14451.024]]]);
});

test("a plan shows its margins, and keeps the least margin that is asked for", async (t) => {
  const page = await ownShip(t, "A tanker");
  await verdictIs(page, "conditional");
  const margins = async () => (await cells(page, "Transmit plan")).map((row) => parseFloat(row[5]));
  assert.ok(Math.min(...(await margins())) < 11);
  await unfold(page, "Beams");
  await field(page, "plan.min_margin_db").fill("11");
  await shows(page, /Sri Lanka.* The least margin is 12 dB/);
  assert.ok(Math.min(...(await margins())) >= 11);
});
