import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { test } from "node:test";
import { example, fixturePath, openPage, press, scratchFolder, shows, verdictIs } from "./support.mjs";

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
  assertInOrder(text, [
    "Conclusion",
    "Compliant",
    "Étoile",
    "Example Authority",
    "Administrations to approach",
    "Annex 2, note 1",
    "+0.05°",
    "Annex 2 mask",
    "Horizon levels",
    "125 km from",
    "Inputs",
    "A/12",
    "2020 edition",
    "OpenStreetMap",
    "Made by esv902",
    `on ${today}`,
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
    "48.5 N 7.5 W",
    "Timeline",
    "Stretches",
    "Findings in",
    "Inputs",
  ]);
});

test("the button prints the report as it is at that moment", async (t) => {
  const page = await openPage(t);
  await page.evaluate(() =>
    addEventListener("beforeprint", () => (self.printedText = document.querySelector(".report").textContent)),
  );
  await example(page, "side lobe");
  await press(page, "Print report");
  assert.match(await (await page.waitForFunction(() => self.printedText)).jsonValue(), /1\.8 dB over the mask/);
});
