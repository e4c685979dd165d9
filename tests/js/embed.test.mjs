import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { test } from "node:test";
import { adopt, field, fixture, hosted, newPage, scratchFolder, shows, site, unfold, verdictIs } from "./support.mjs";

const DECLARED = JSON.parse(fixture("v1/declared.json"));
const SCRIPT = `<script src="${hosted.url}embed.js"></script>`;

/** A page on another origin, which keeps the events that it hears. */
async function host(t, body, source = hosted.url) {
  const folder = scratchFolder();
  const listen = `heard = []; for (const type of ["assessment", "problem", "voyage"]) addEventListener(type, ({ target, detail }) => heard.push({ type, id: target.id, detail }))`;
  writeFileSync(
    `${folder}/index.html`,
    `<!doctype html><link rel="icon" href="none"><script>${listen}</script>${body}`,
  );
  const server = await site(folder, { policy: "" });
  const page = await newPage(t, { allowed: [source, server.url] });
  await page.goto(server.url);
  return page;
}

const inside = (page, id) => page.frameLocator(`#${id} iframe`);
const hears = async (page, id, verdict) => {
  const isLast = ([id, verdict]) =>
    self.heard.findLast((event) => event.id === id && event.type === "assessment")?.detail.verdict === verdict;
  await page.waitForFunction(isLast, [id, verdict]);
};
const heard = (page, type) => page.evaluate((type) => self.heard.filter((event) => event.type === type), type);

test("two elements from another origin are independent, and tell of each assessment", async (t) => {
  const early = `<script>a.scenario = ${JSON.stringify(DECLARED)}</script>`;
  const page = await host(
    t,
    `<esv902-checker id="a"></esv902-checker><esv902-checker id="b"></esv902-checker>${early}${SCRIPT}`,
  );
  await hears(page, "a", "conditional");
  await hears(page, "b", "compliant");
  await field(inside(page, "a"), "antenna.diameter_m").fill("0.5");
  await hears(page, "a", "non_compliant");
  await verdictIs(inside(page, "b"), "compliant");
  assert.equal(await page.evaluate(() => self.a.scenario.antenna.diameter_m), 0.5);
  const ofA = (await heard(page, "assessment")).filter(({ id }) => id === "a");
  assert.deepEqual(
    ofA.map(({ detail }) => detail.verdict),
    ["conditional", "non_compliant"],
  );
});

test("it grows to its content, takes theme and accent, and shares no style", async (t) => {
  const style = "<style>* { color: lime !important; font-size: 40px } iframe { display: none }</style>";
  const page = await host(
    t,
    `${style}${SCRIPT}<h1>Host</h1><esv902-checker id="a" theme="dark" accent="teal"></esv902-checker>`,
  );
  await hears(page, "a", "compliant");
  const styleOf = (locator, name) => locator.evaluate((element, name) => getComputedStyle(element)[name], name);
  assert.equal(await styleOf(inside(page, "a").locator("h1"), "color"), "rgb(230, 236, 242)");
  assert.equal(await styleOf(inside(page, "a").locator("header"), "borderTopColor"), "rgb(0, 128, 128)");
  assert.equal(await styleOf(page.locator("body"), "margin"), "8px");

  const frame = page.frames()[1];
  await frame.waitForFunction(
    () => innerHeight > 1000 && Math.abs(innerHeight - document.documentElement.offsetHeight) <= 1,
  );
  const before = await frame.evaluate(() => innerHeight);
  await unfold(frame, "Declarations");
  await frame.waitForFunction((before) => innerHeight > before + 200, before);
  await unfold(frame, "Declarations");
  await frame.waitForFunction((before) => innerHeight === before, before);
  await page.evaluate(() => scrollTo(0, 600));
  await frame.waitForFunction(() => document.querySelector("[data-verdict]").getBoundingClientRect().top > 400);
});

test("a bad scenario is a problem, and leaves no pass", async (t) => {
  const page = await host(t, `${SCRIPT}<esv902-checker id="a"></esv902-checker>`);
  await hears(page, "a", "compliant");
  await page.evaluate(
    (scenario) => (self.a.scenario = new Proxy({ ...scenario, antenna: { diameter_m: NaN } }, {})),
    DECLARED,
  );
  await hears(page, "a", "incomplete");
  assert.equal((await heard(page, "problem"))[0].detail[0].field, "antenna.diameter_m");
  await shows(inside(page, "a"), "cannot be used");
  await page.evaluate((scenario) => self.a.setAttribute("scenario", JSON.stringify(scenario)), DECLARED);
  await hears(page, "a", "conditional");
});

test("messages from any other window are ignored, both ways", async (t) => {
  const page = await host(
    t,
    `${SCRIPT}<esv902-checker id="a"></esv902-checker><iframe name="other" srcdoc="x"></iframe>`,
  );
  await hears(page, "a", "compliant");
  await page.frame("other").evaluate((detail) => {
    parent.a.shadowRoot.querySelector("iframe").contentWindow.postMessage({ esv902: "scenario", detail, turn: 0 }, "*");
    parent.postMessage({ esv902: "assessment", detail: { verdict: "forged" }, turn: 0 }, "*");
  }, DECLARED);
  await field(inside(page, "a"), "antenna.diameter_m").fill("0.5");
  await hears(page, "a", "non_compliant");
  assert.deepEqual(
    (await heard(page, "assessment")).map(({ detail }) => detail.verdict),
    ["compliant", "non_compliant"],
  );
});

test("a plain frame works, and so does a sandboxed one, where storage throws", async (t) => {
  const src = hosted.url + fixture("v1/declared.link").trim();
  const page = await host(
    t,
    `<p id="a"><iframe src="${src}"></iframe><p id="b"><iframe sandbox="allow-scripts" src="${src}"></iframe>`,
  );
  for (const frame of [inside(page, "a"), inside(page, "b")]) {
    await verdictIs(frame, "conditional");
    await field(frame, "antenna.diameter_m").fill("0.5");
    await verdictIs(frame, "non_compliant");
  }
  await assert.rejects(
    inside(page, "b")
      .locator("body")
      .evaluate(() => localStorage),
    /SecurityError/,
  );
});

test("the example host page works under the strict policy", async (t) => {
  const page = await newPage(t);
  await page.goto(`${hosted.url}example/`);
  await shows(page, "incomplete; to ask: IT");
});

test("a voyage event never belongs to the scenario before", async (t) => {
  const page = await host(t, `${SCRIPT}<esv902-checker id="a"></esv902-checker>`);
  for (const [diameter_m, verdict] of [
    [1.2, "compliant"],
    [0.5, "non_compliant"],
  ]) {
    const scenario = {
      ...DECLARED,
      antenna: { ...DECLARED.antenna, diameter_m },
      view: "voyage",
      waypoints: "30 -40\n31 -40",
    };
    await page.evaluate(
      (scenario) => Object.assign(self, { heard: [] }).a.setAttribute("scenario", scenario),
      JSON.stringify(scenario),
    );
    const first = await page.waitForFunction(
      () => self.heard.find(({ type, detail }) => type === "voyage" && detail)?.detail.verdict,
    );
    assert.equal(await first.jsonValue(), verdict);
  }
});

test("moving the element keeps half-typed work, and setting nothing blanks the form", async (t) => {
  const page = await host(t, `${SCRIPT}<esv902-checker id="a"></esv902-checker><div id="b"></div>`);
  await hears(page, "a", "compliant");
  await adopt(inside(page, "a"));
  await field(inside(page, "a"), "antenna.diameter_m").fill("1.2x");
  await hears(page, "a", "incomplete");
  await page.evaluate(() => Object.assign(self, { heard: [] }).b.append(self.a));
  await hears(page, "a", "incomplete");
  await field(inside(page, "a"), "antenna.diameter_m").press("End");
  await page.keyboard.press("Backspace");
  await hears(page, "a", "compliant");
  await page.evaluate(() => (self.a.scenario = undefined));
  await hears(page, "a", "incomplete");
});

test("a server that redirects the frame to its folder does not bring up the example", async (t) => {
  const server = await site("dist", { redirectsIndex: true });
  const scenario = JSON.stringify(DECLARED);
  const page = await host(
    t,
    `<script src="${server.url}embed.js"></script><esv902-checker id="a" scenario='${scenario}'></esv902-checker>`,
    server.url,
  );
  await hears(page, "a", "conditional");
  assert.equal(page.frames()[1].url(), server.url);
});

test("the element's frame shows no verdict until it has heard from its host", async (t) => {
  const page = await host(t, `<p id="a"><iframe name="esv902-embed" src="${hosted.url}"></iframe>`);
  await shows(inside(page, "a"), "Waiting for the page around");
  assert.equal(await inside(page, "a").locator("[data-verdict]").count(), 0);
});

test("the snippet that earlier releases documented still shows a verdict", async (t) => {
  const page = await host(t, fixture("v1/api-example.html").replace("https://example.org/esv/", hosted.url));
  await verdictIs(page.frameLocator("iframe"), "compliant");
  await page.waitForFunction(() => self.heard.some(({ type }) => type === "assessment"));
});
