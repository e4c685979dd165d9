import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { test } from "node:test";
import { example, field, fixturePath, openPage, ownShip, press, scratchFolder, shows, verdictIs } from "./support.mjs";

async function printed(page, format) {
  const path = `${scratchFolder()}/report.pdf`;
  await page.pdf({ path, format });
  assert.equal(
    execFileSync("pdfimages", ["-list", path], { encoding: "utf8" }).trim().split("\n").length,
    2,
    "all is vector",
  );
  return execFileSync("pdftotext", ["-layout", path, "-"], { encoding: "utf8" }).replace(/\s+/g, " ");
}

function assertInOrder(text, parts) {
  parts.reduce((from, part) => {
    assert.ok(text.includes(part, from), `“${part}” is missing or out of order`);
    return text.indexOf(part, from);
  }, 0);
}

test("the report has the conclusion first, and then all that it rests on", async (t) => {
  const page = await openPage(t, { colorScheme: "dark" });
  await page.locator("#open").setInputFiles(fixturePath("v1/every-field.json"));
  await shows(page, "Opened");
  const text = await printed(page, "A4");
  const today = new Date().getUTCFullYear();
  const pages = text.split("Vessel: Étoile").slice(1);
  assert.ok(pages.length > 2);
  pages.forEach((own, index) =>
    assertInOrder(own, [
      "File reference",
      `${today}-`,
      "Regulations 2020",
      "esv902 0.",
      `${index + 1}/${pages.length}`,
    ]),
  );
  assertInOrder(pages[0], ["Conclusion", "Compliant", "Example Authority", "Annex 2 mask", "Restricted area"]);
  assertInOrder(text, [
    "Administrations to approach",
    "+0.05°",
    "Inputs",
    "A/12",
    "2020 edition",
    "OpenStreetMap",
    "Signature",
    "Annex. Cut",
  ]);
  assert.doesNotMatch(text, /Copy link/);
});

test("a voyage prints as a report", async (t) => {
  const page = await openPage(t);
  await example(page, "A voyage from");
  await verdictIs(page, "conditional");
  assertInOrder(await printed(page, "Letter"), [
    "Voyage assessment",
    "Conditional along",
    "Portugal",
    "Timeline",
    "48.5 N 7.5 W",
    "Stretches",
    "Findings along the voyage",
    "Inputs",
  ]);
});

test("a plan's report has the charts of the beam with the least margin", async (t) => {
  const page = await openPage(t);
  await example(page, "A tanker");
  await verdictIs(page, "conditional");
  assertInOrder(await printed(page, "A4"), ["not for the main carrier", "(138° E)", "Findings along the voyage"]);
});

test("the button prints the report as it is at that moment", async (t) => {
  const page = await openPage(t);
  await page.evaluate(() =>
    addEventListener("beforeprint", () => (self.printedText = document.querySelector(".report").textContent)),
  );
  await example(page, "side lobe");
  await press(page, "Print");
  assert.match(await (await page.waitForFunction(() => self.printedText)).jsonValue(), /1\.8 dB over the mask/);
});

test("a voyage's highest power is that of the whole route", async (t) => {
  const page = await ownShip(t, "A voyage from");
  await field(page, "waypoints").fill("30 N 35 W\n72 N 0 E");
  await verdictIs(page, "non_compliant");
  const [, dbw] = (await printed(page, "A4")).match(/whole voyage (\S+) dBW/);
  await field(page, "emission.power_dbw").fill(dbw);
  await verdictIs(page, "conditional");
});

test("the report says what is left of an example, and which doubts were accepted", async (t) => {
  const page = await openPage(t);
  await field(page, "antenna.diameter_m").fill("1.5");
  await shows(page, "From the example");
  assertInOrder(await printed(page, "A4"), ["Incomplete", "still open", "worked example", "(from the example)"]);
  await press(page, "They are true of my ship");
  assertInOrder(await printed(page, "A4"), ["Compliant", "Doubts that the user accepted", "worked example"]);
  await press(page, "Take back");
  await press(page, "Clear them");
  assert.equal(await field(page, "carrier.frequency_mhz").inputValue(), "");
});
