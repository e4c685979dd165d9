import assert from "node:assert/strict";
import { test } from "node:test";
import {
  example,
  field,
  hosted,
  MARKUP,
  newPage,
  openPage,
  ownShip,
  paste,
  press,
  shows,
  unfold,
  verdictIs,
} from "./support.mjs";

const PHONE = { width: 360, height: 640 };
const at = (latitude, longitude, accuracy) => ({
  viewport: PHONE,
  permissions: ["geolocation"],
  geolocation: { latitude, longitude, accuracy },
});

test("a phone's first screen has the verdict, the position and the way to clear water", async (t) => {
  const page = await ownShip(t, "", at(54.6, 10.6, 20));
  await press(page, "Use my position");
  assert.match(await verdictIs(page, "conditional"), /^Transmit only with the agreement of Germany and Denmark/);
  await shows(page, "within 20 m, just now");
  await page.evaluate(() => scrollTo(0, 0));
  for (const part of ["[data-verdict]", "#understood", "#clear-water strong"]) {
    const { y, height } = await page.locator(part).boundingBox();
    assert.ok(y + height <= PHONE.height, part);
  }
  assert.match(await page.locator("#clear-water").textContent(), /\d km, bearing \d{3}°.*crosses land/);
  await page.locator("#menu").click();
  await page.getByLabel("Distances").selectOption("miles");
  await page.reload();
  await shows(page, /Nearest clear water: [\d.]+ NM/);
});

test("a coarse or old fix near a limit is a doubt, and a typed position ends it", async (t) => {
  const page = await ownShip(t, "", at(41, -10.6, 30_000));
  await press(page, "Use my position");
  await page.locator("[data-doubt=position_fix]").waitFor();
  await verdictIs(page, "incomplete");

  await page.context().setGeolocation({ latitude: 41, longitude: -10.6, accuracy: 10 });
  await press(page, "Use my position");
  await verdictIs(page, "compliant");
  await page.clock.setFixedTime(Date.now() + 3_600_000);
  await page.evaluate(() => dispatchEvent(new Event("visibilitychange")));
  await verdictIs(page, "incomplete");
  await field(page, "position.lat_deg").fill("41.01");
  await verdictIs(page, "compliant");
});

test("an accepted fix does not outlive what was shown, and can be updated", async (t) => {
  const page = await ownShip(t, "", at(41, -10.4, 10));
  const start = Date.now();
  const age = async (minutes) => {
    await page.clock.setFixedTime(start + minutes * 60_000);
    await page.evaluate(() => dispatchEvent(new Event("visibilitychange")));
  };
  await press(page, "Use my position");
  await shows(page, "just now");
  await age(20);
  await press(page, "Accept: the input is right");
  await verdictIs(page, "compliant");
  await age(2 * 24 * 60);
  await verdictIs(page, "incomplete");
  await press(page, "Update position");
  await verdictIs(page, "compliant");
});

test("a fix is dated by its receipt, as Safari counts its timestamp from 2001", async (t) => {
  const page = await ownShip(t, "", at(41, -10.6, 10));
  await page.evaluate(() => {
    const coords = { latitude: 41, longitude: -10.6, accuracy: 10 };
    navigator.geolocation.getCurrentPosition = (give) => give({ coords, timestamp: Date.now() - Date.UTC(2001, 0) });
  });
  await unfold(page, "Agreements");
  await field(page, "date").fill("2020-01-01");
  await shows(page, "assumes that the date is 2020-01-01");
  await press(page, "Use my position");
  await shows(page, "just now");
  assert.doesNotMatch(await verdictIs(page, "compliant"), /the date is/);
  assert.ok(Math.abs(Date.parse(`${await field(page, "date").inputValue()}Z`) - Date.now()) < 120_000);
});

test("if the device gives no position, the earlier one does not pass for it", async (t) => {
  const page = await ownShip(t, "", { permissions: [] });
  await press(page, "Use my position");
  await shows(page, "gave no position");
  await verdictIs(page, "incomplete");
});

test("a ship is kept by name, and comes back at the present position", async (t) => {
  const page = await ownShip(t);
  await field(page, "station.vessel").fill(MARKUP);
  await press(page, "Keep this ship");
  await press(page, "New");
  await paste(field(page, "position.lat_deg"), "36°24′N 14°36′E");
  await page.reload();
  await page.getByLabel("Open a kept ship").selectOption(MARKUP);
  assert.match(await verdictIs(page, "conditional"), /Italy/);
  await press(page, "Forget it");
  await page.getByLabel("Open a kept ship").waitFor({ state: "detached" });
});

test("the form works before the coast has come, and nothing passes meanwhile", async (t) => {
  const page = await newPage(t, { serviceWorkers: "block" });
  let release;
  const held = new Promise((resolve) => (release = resolve));
  await page.route("**/coast-*.bin", (route) => held.then(() => route.continue()));
  await page.goto(hosted.url);
  assert.match(await verdictIs(page, "incomplete"), /coasts have not been loaded/);
  await page.locator("[data-finding=off_axis][data-outcome=pass]").waitFor();
  await example(page, "side lobe");
  await verdictIs(page, "non_compliant");
  await press(page, "Undo");
  release();
  await verdictIs(page, "compliant");
});

test("a blank form says what to enter next", async (t) => {
  const page = await openPage(t);
  await press(page, "New");
  await shows(page, "Enter a frequency, or choose a band.");
  assert.equal(await page.locator("[data-finding]").count(), 0);
  await press(page, "Go to the input");
  await page.keyboard.type("14450");
  await shows(page, "Enter the bandwidth or the symbol rate.");
});
