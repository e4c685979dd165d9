import assert from "node:assert/strict";
import { test } from "node:test";
import {
  asFile,
  downloaded,
  example,
  field,
  fixture,
  fixturePath,
  hosted,
  MARKUP,
  openPage,
  ownShip,
  press,
  shows,
  unfold,
  verdictIs,
} from "./support.mjs";

const diameter = (page) => field(page, "antenna.diameter_m");

test("a version-1 file opens and saves whole, and its assessment downloads", async (t) => {
  const page = await openPage(t);
  await page.locator("#open").setInputFiles(fixturePath("v1/every-field.json"));
  await shows(page, "Opened “every-field.json”");
  assert.deepEqual(
    JSON.parse(await downloaded(page, () => press(page, "Save"))),
    JSON.parse(fixture("v1/every-field.json")),
  );
  assert.equal(await field(page, "coordination_mask.per_khz").inputValue(), "10");
  assert.equal(JSON.parse(await downloaded(page, () => press(page, "Result as JSON"))).edition, 2020);
});

test("a link carries the scenario in its fragment, and markup in it stays text", async (t) => {
  const page = await openPage(t, {
    url: hosted.url + fixture("v1/declared.link").trim(),
    permissions: ["clipboard-read", "clipboard-write"],
  });
  await verdictIs(page, "conditional");
  await unfold(page, "Particulars");
  await field(page, "station.vessel").fill(MARKUP);
  await press(page, "Copy link");
  await shows(page, "The link is copied");
  const link = await page.evaluate(() => navigator.clipboard.readText());
  assert.match(link.replace(hosted.url, ""), /^#v1=[\w-]+$/);

  const other = await openPage(t, { url: link });
  assert.equal(await field(other, "station.vessel").inputValue(), MARKUP);
  await other.evaluate(() => dispatchEvent(new Event("beforeprint")));
  assert.ok((await other.locator(".report").textContent()).includes(MARKUP));
  assert.equal(await other.locator("img").count(), 0);
});

test("a pattern that is too large for a link says so", async (t) => {
  const page = await openPage(t);
  const scenario = JSON.parse(fixture("v1/declared.json"));
  scenario.emission.off_axis.points = Array.from({ length: 3600 }, (_, row) => [row / 20, Math.sin(row) - 20]);
  await page.locator("#open").setInputFiles(asFile("long.json", JSON.stringify(scenario)));
  await shows(page, "3600 rows");
  await press(page, "Copy link");
  assert.match(await page.locator(".notice.problem").textContent(), /too large for a link/);
});

test("a reload restores half-typed work, and Undo survives it", async (t) => {
  const page = await openPage(t);
  await diameter(page).fill("1,");
  await field(page, "position.lat_deg").fill("-");
  await page.reload();
  await verdictIs(page, "incomplete");
  assert.deepEqual(
    [await diameter(page).inputValue(), await field(page, "position.lat_deg").inputValue()],
    ["1,", "-"],
  );

  await example(page, "C-band");
  await page.goto("about:blank");
  await page.goto(hosted.url + fixture("v1/declared.link").trim());
  await verdictIs(page, "conditional");
  await diameter(page).fill("1.3");
  await page.reload();
  assert.equal(await diameter(page).inputValue(), "1.3", "the link does not open a second time");
  await press(page, "Undo");
  await press(page, "Undo");
  assert.equal(await diameter(page).inputValue(), "1,");
  await press(page, "Redo");
  assert.equal(await diameter(page).inputValue(), "2.2");
});

test("a newer or damaged file changes nothing, and a damaged link shows no other verdict", async (t) => {
  const page = await openPage(t);
  await diameter(page).fill("1.5");
  for (const [content, message] of [
    ['{"version":2}', /newer/],
    ['{\n"version":', /Line 2/],
    ['{"version":1,"antena":{}}', /antena/],
  ]) {
    await page.locator("#open").setInputFiles(asFile("bad.json", content));
    await page.locator("[data-doubt]", { hasText: message }).waitFor();
    assert.equal(await diameter(page).inputValue(), "1.5");
  }
  await page.goto(hosted.url + fixture("v1/declared.link").slice(0, 150));
  await shows(page, "damaged or cut short");
  await verdictIs(page, "incomplete");
  await press(page, "Undo");
  assert.equal(await diameter(page).inputValue(), "1.5");
});

test("stored work of version 1 opens, and unreadable work is set aside", async (t) => {
  const page = await openPage(t);
  const reloadWith = async (stored) => {
    await page.evaluate((stored) => localStorage.setItem("esv902.work", stored), stored);
    await page.reload();
  };
  await reloadWith(fixture("v1/storage.json"));
  assert.equal(await field(page, "waypoints").inputValue(), "36 N 13 E");
  await reloadWith('{"version":99}');
  await shows(page, "set aside");
  assert.equal(await page.evaluate(() => localStorage.getItem("esv902.work.unread")), '{"version":99}');
});

test("work too large for the browser is warned of, and no older verdict comes back in its place", async (t) => {
  const page = await openPage(t);
  await diameter(page).fill("1.5");
  await page.reload();
  const scenario = { ...JSON.parse(fixture("v1/declared.json")), station: { contact: "x" } };
  scenario.emission.off_axis.points = Array.from({ length: 180_000 }, (_, row) => [
    row / 999.9999 + 1e-9,
    Math.sin(row) + 20,
  ]).slice(0, -1);
  await page.locator("#open").setInputFiles(asFile("huge.json", JSON.stringify(scenario)));
  await shows(page, "cannot keep this work");
  await page.reload();
  await verdictIs(page, "incomplete");
  await press(page, "Undo");
  assert.equal(await diameter(page).inputValue(), "1.5");
});

test("each tab reloads on its own ship, and a new tab has the other's under Undo", async (t) => {
  const first = await openPage(t);
  const newTab = async () => {
    const tab = await first.context().newPage();
    await tab.goto(hosted.url);
    await diameter(tab).waitFor();
    return tab;
  };
  const [second, idle] = [await newTab(), await newTab()];
  for (const [tab, size] of [
    [first, "0.5"],
    [second, "2"],
  ]) {
    await diameter(tab).fill(size);
    await tab.waitForFunction((size) => localStorage.getItem("esv902.work")?.includes(`diameter_m":"${size}"`), size);
  }
  for (const [tab, size] of [
    [first, "0.5"],
    [second, "2"],
    [idle, "1.2"],
  ]) {
    await tab.reload();
    assert.equal(await diameter(tab).inputValue(), size);
  }
  const third = await newTab();
  await press(third, "Undo");
  assert.equal(await diameter(third).inputValue(), "0.5");
});

test("an acceptance that an earlier release stored is tied to the track that it was given for", async (t) => {
  const page = await ownShip(t, "A voyage from");
  await field(page, "waypoints").fill("30 N 40 W, 2026-06-01 00:00\n30 N 39.9 W, 2026-06-01 00:01");
  await page.locator("[data-doubt=jumps]").waitFor();
  await page.addInitScript(() => {
    for (const storage of [localStorage, sessionStorage]) {
      const work = JSON.parse(storage.getItem("esv902.work"));
      work.draft["@accepted.jumps"] = "true";
      storage.setItem("esv902.work", JSON.stringify(work));
    }
  });
  await page.reload();
  await page.waitForFunction(() => /"@accepted\.jumps:\w+"/.test(localStorage.getItem("esv902.work")));
  await verdictIs(page, "compliant");
  const { accepted_doubts } = JSON.parse(await downloaded(page, () => press(page, "Save")));
  assert.deepEqual(
    accepted_doubts.map((acceptance) => acceptance.replace(/:\w+$/, ":evidence")),
    ["jumps:evidence", "example:evidence"],
  );
});
