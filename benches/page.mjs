// The release page in Chromium: the first verdict, keystrokes with map and charts in view, and long voyages.
import { launch } from "../tools/chromium.mjs";
import { serve } from "../tools/serve.mjs";
import { percentile, report } from "./measure.mjs";
import { passage } from "./passage.mjs";

const FRAME_MS = 1000 / 60;
const VISITS = 7;
const KEYSTROKES = 100;
const SHIPS_LINK = { offline: false, latency: 700, downloadThroughput: 64_000, uploadThroughput: 64_000 };

const [server, browser] = await Promise.all([serve("dist"), launch()]);
const newPage = () => browser.newPage({ viewport: { width: 1440, height: 1600 } });

const firstVerdicts = [];
for (let visit = 0; visit < VISITS; visit++) {
  const page = await newPage();
  await page.addInitScript(() => {
    const look = () => {
      if (document.querySelector("[data-verdict]")) setTimeout(() => performance.mark("painted"));
      else requestAnimationFrame(look);
    };
    look();
  });
  await page.goto(server.url);
  const mark = await page.waitForFunction(() => performance.getEntriesByName("painted")[0]?.startTime);
  firstVerdicts.push(await mark.jsonValue());
  await page.close();
}
const first = percentile(firstVerdicts, 0.5);
report(
  "First verdict, empty cache",
  `median ${first.toFixed(0)} ms, worst ${Math.max(...firstVerdicts).toFixed(0)} ms`,
  first < 1000,
);

const shipsLink = await newPage();
const network = await shipsLink.context().newCDPSession(shipsLink);
await network.send("Network.enable");
await network.send("Network.emulateNetworkConditions", SHIPS_LINK);
const asked = performance.now();
await shipsLink.goto(server.url, { waitUntil: "commit" });
const seconds = [];
for (const stage of ["progress", "[data-verdict]", '[data-verdict="compliant"]']) {
  await shipsLink.locator(stage).first().waitFor({ timeout: 90_000 });
  seconds.push((performance.now() - asked) / 1000);
}
const [progress, usable, whole] = seconds.map((each) => each.toFixed(1));
report("At 512 kbit/s and 700 ms", `progress ${progress} s, usable ${usable} s, coast ${whole} s`, seconds[1] < 20);
await shipsLink.close();

const page = await newPage();
await page.goto(server.url);
await page.click("#menu");
await page.getByRole("button", { name: "0.6 m dish" }).click();
await page.fill('[id="position.lat_deg"]', "54.5");
await page.fill('[id="position.lon_deg"]', "7.5");
await page.fill('[id="emission.power_dbw"]', "7.5");
const adopt = () => page.getByRole("button", { name: "They are true of my ship" }).click();
await adopt();

/** Times the page's own work: from the input event through script, style, layout and paint. @param {string} what @param {string} id */
async function type(what, id) {
  await page.waitForTimeout(1000);
  const times = await page.evaluate(
    async ({ id, count }) => {
      const input = /** @type {HTMLInputElement} */ (document.getElementById(id));
      const times = [];
      for (let stroke = 0; stroke < count; stroke++) {
        await new Promise((resume) => setTimeout(resume, 40));
        await new Promise(requestAnimationFrame);
        const start = performance.now();
        input.value = input.value.slice(0, -1) + ((stroke * 7) % 10);
        input.dispatchEvent(new Event("input", { bubbles: true }));
        await new Promise((resume) => {
          const { port1, port2 } = new MessageChannel();
          port1.onmessage = resume;
          port2.postMessage(null);
        });
        times.push(performance.now() - start);
      }
      return times;
    },
    { id, count: KEYSTROKES },
  );
  const [median, p95] = [0.5, 0.95].map((share) => percentile(times, share));
  report(what, `median ${median.toFixed(1)} ms, 95th percentile ${p95.toFixed(1)} ms`, p95 < FRAME_MS);
}

await type("Keystroke in the power", "emission.power_dbw");
await type("Keystroke in the latitude", "position.lat_deg");

const gain = (/** @type {number} */ deg) => Math.min(40, Math.max(-12, 29 - 25 * Math.log10(Math.abs(deg))));
const rows = Array.from({ length: 36_001 }, (_, row) => row / 100 - 180).map(
  (deg) => `${deg.toFixed(2)},${(gain(deg) - 6 * Math.sin(3 * deg) ** 2).toFixed(2)}`,
);
await page.selectOption('[id="emission.pattern.@choice"]', "measured");
await page.setInputFiles('[id="emission.pattern.cuts-add"]', {
  name: "cut.csv",
  mimeType: "text/csv",
  buffer: Buffer.from(rows.join("\n")),
});
await type("Keystroke in the power, with a 36 000-row cut", "emission.power_dbw");

await page.click("#menu");
await page.getByRole("button", { name: "A voyage from" }).click();
await page.fill('[id="emission.power_dbw"]', "8.5");
await adopt();
for (const fixes of [100_000, 1_000_000]) {
  await page.fill("#waypoints", "");
  const timed = page.evaluate(async () => {
    await new Promise((resume) => addEventListener("change", resume, { capture: true, once: true }));
    const frames = [performance.now()];
    do {
      await new Promise(requestAnimationFrame);
      frames.push(performance.now());
    } while (document.querySelector('[data-verdict="incomplete"]'));
    return [performance.now() - frames[0], Math.max(...frames.slice(1).map((time, index) => time - frames[index]))];
  });
  await page.setInputFiles("#track", { name: "log.csv", mimeType: "text/csv", buffer: passage(fixes) });
  const [total, pause] = await timed;
  report(
    `Voyage of ${fixes} fixes in the page`,
    `${total.toFixed(0)} ms, longest frame ${pause.toFixed(0)} ms`,
    total < 2000 && pause <= 100,
  );
  await page.getByRole("button", { name: "Close the file" }).click();
}

await browser.close();
server.close();
