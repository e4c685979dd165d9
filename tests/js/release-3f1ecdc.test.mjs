// What the release 3f1ecdc stored opens whole. The fixtures were written by that release's own page: a ship with three
// beams, under an administration's conditions, on a track from a file. The verdicts here are those that it gave.
import assert from "node:assert/strict";
import { test } from "node:test";
import {
  downloaded,
  field,
  fixture,
  fixturePath,
  hosted,
  newPage,
  openPage,
  ownShip,
  press,
  unfold,
  verdictIs,
} from "./support.mjs";

const SAVED = JSON.parse(fixture("3f1ecdc/scenario.json"));
const BROWSER = JSON.parse(fixture("3f1ecdc/browser.json"));

async function save(page) {
  return JSON.parse(await downloaded(page, () => press(page, "Save")));
}

/** The release accepted a doubt by its bare id. The page now adds the evidence. */
function withBareAcceptances(scenario) {
  return { ...scenario, accepted_doubts: scenario.accepted_doubts.map((acceptance) => acceptance.split(":")[0]) };
}

/** Opens the page in a browser that holds all that the release had stored. */
async function openWithStorage(t) {
  const page = await newPage(t);
  await page.goto(`${hosted.url}icon.svg`);
  await page.evaluate(async (stored) => {
    for (const [key, value] of Object.entries(stored.localStorage)) localStorage.setItem(key, value);
    for (const [key, value] of Object.entries(stored.sessionStorage)) sessionStorage.setItem(key, value);

    const { name, version, store, records } = stored.indexedDB;
    const request = indexedDB.open(name, version);
    request.onupgradeneeded = () => {
      const files = request.result.createObjectStore(store);
      for (const { key, base64 } of records) {
        const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
        files.put(bytes, key);
      }
    };
    await new Promise((resolve) => (request.onsuccess = resolve));
  }, BROWSER);
  await page.goto(hosted.url);
  return page;
}

test("its saved file opens with the beams, the conditions and the track, and saves whole", async (t) => {
  const page = await openPage(t);
  await page.locator("#open").setInputFiles(fixturePath("3f1ecdc/scenario.json"));
  assert.match(await verdictIs(page, "conditional"), /along 245 km of 455 km.*The administration's distance.*Italy/);
  assert.deepEqual(withBareAcceptances(await save(page)), SAVED);
});

test("its link opens whole", async (t) => {
  const page = await openPage(t, { url: hosted.url + fixture("3f1ecdc/scenario.link").trim() });
  assert.match(await verdictIs(page, "conditional"), /of 6837 km.*Bahrain, Qatar/);
  // The link was copied before the track file was opened.
  const expected = structuredClone(SAVED);
  delete expected.track_file;
  assert.deepEqual(withBareAcceptances(await save(page)), expected);
});

test("its file of conditions opens and saves whole", async (t) => {
  const page = await ownShip(t);
  await unfold(page, "An administration's conditions");
  await page.setInputFiles("#conditions-file", fixturePath("3f1ecdc/conditions.json"));
  const saved = await downloaded(page, () => press(page, "Save the conditions"));
  assert.deepEqual(JSON.parse(saved), JSON.parse(fixture("3f1ecdc/conditions.json")));
});

test("its stored work comes back with the track file and the preferences", async (t) => {
  const page = await openWithStorage(t);
  assert.match(await verdictIs(page, "conditional"), /Sous condition sur 132 NM d’un trajet de 246 NM/);
  await page.locator("#menu").click();
  await page.selectOption("#language", "en");
  assert.deepEqual(withBareAcceptances(await save(page)), SAVED);
});

test("its kept ships come back", async (t) => {
  const page = await openWithStorage(t);
  await page.locator("#menu").click();
  await page.selectOption("#language", "en");
  await page.getByLabel("Open a kept ship").selectOption("Étoile du Nord");
  assert.equal(await field(page, "station.vessel").inputValue(), "Étoile du Nord");
  assert.equal(await field(page, "antenna.diameter_m").inputValue(), "0.6");
  assert.equal((await save(page)).beams, undefined);

  await page.getByLabel("Open a kept ship").selectOption("Grey Auk");
  const { antenna, beams, conditions, emission } = await save(page);
  assert.deepEqual(
    [antenna, beams, conditions, emission],
    [SAVED.antenna, SAVED.beams, SAVED.conditions, SAVED.emission],
  );
});
