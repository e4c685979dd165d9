// Helpers for the browser tests: they serve the built site, open it in Chromium and use it as a user would.

import assert from "node:assert/strict";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after } from "node:test";
import { launch } from "../../tools/chromium.mjs";
import { serve } from "../../tools/serve.mjs";

export const fixturePath = (name) => `tests/fixtures/${name}`;
export const fixture = (name) => readFileSync(fixturePath(name), "utf8");

/** Text that changes the page's title if the page wrongly inserts it as HTML. */
export const MARKUP = `<img src=x onerror="document.title='run'"><b>Étoile</b>`;

/** Functions that run in reverse order after the last test of the file. */
const cleanups = [];
after(async () => {
  for (const cleanup of cleanups.reverse()) await cleanup();
});

/** Creates a temporary folder, which is removed after the last test. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "esv902-"));
  cleanups.push(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Serves a folder over HTTP until the last test has ended. */
export async function site(folder, options) {
  const server = await serve(folder, options);
  cleanups.push(server.close);
  return server;
}

/** The server of the release build, which is under a sub-path and has the strict Content Security Policy. */
export const hosted = await site("dist", { prefix: "/deep/path/" });

async function launchBrowser() {
  const browser = await launch();
  cleanups.push(() => browser.close());
  return browser;
}

/** The tests of a file share one browser, which starts when it is first needed. */
let browserPromise;

/**
 * Opens a blank page in a new browser context. The test `t` fails on any script error, any breach of the Content
 * Security Policy, and any request to an origin that is not in `allowed`.
 */
export async function newPage(t, { allowed = [hosted.url], ...options } = {}) {
  browserPromise ??= launchBrowser();
  const browser = await browserPromise;
  const context = await browser.newContext({ viewport: { width: 1400, height: 900 }, ...options });
  const allowedOrigins = allowed.map((url) => new URL(url).origin);
  const faults = [];
  context.on("weberror", (error) => faults.push(error.error().stack));
  context.on("console", (message) => {
    if (/Content.Security.Policy/i.test(message.text())) faults.push(message.text());
  });
  context.on("request", (request) => {
    if (!allowedOrigins.includes(new URL(request.url()).origin)) faults.push(request.url());
  });
  t.after(async () => {
    await context.close();
    assert.deepEqual(faults, []);
  });
  return context.newPage();
}

/** Opens the app and waits for it to load. It shows an untouched example, unless the URL or storage has a draft. */
export async function openPage(t, { url = hosted.url, ...options } = {}) {
  const page = await newPage(t, options);
  await page.goto(url);
  await page.locator("[data-verdict]").waitFor();
  await page.getByText("Loading the world").waitFor({ state: "detached" });
  return page;
}

/** Locates a form field. Its id may contain dots, so a `#id` selector would not work. */
export const field = (page, id) => page.locator(`[id="${id}"]`);

/** Clicks the button with exactly this name. If the button is in the closed menu, the menu is opened first. */
export async function press(page, name) {
  const inMenu = page.locator(".menu:not([open])").getByRole("button", { name, exact: true, includeHidden: true });
  if (await inMenu.count()) await page.locator("#menu").click();
  await page.getByRole("button", { name, exact: true }).first().click();
}

/** Clicks the title of a collapsible section, which opens or closes it. */
export const unfold = (page, title) => page.locator("summary", { hasText: title }).first().click();

/** Waits until the page shows the text. */
export const shows = (page, text) => page.getByText(text).first().waitFor();

/** Waits until the banner shows this verdict, and returns its text. */
export const verdictIs = (page, verdict) => page.locator(`[data-verdict="${verdict}"]`).textContent();

/** Loads the named example from the menu. */
export async function example(page, name) {
  await page.locator("#menu").click();
  await page.locator(".menu").getByRole("button", { name }).click();
}

/** Takes the example in view as the user's own ship, so that editing it raises no doubt. */
export async function adopt(page) {
  const diameter = field(page, "antenna.diameter_m");
  const typed = await diameter.inputValue();
  await diameter.fill(`${typed} `);
  await diameter.fill(typed);
  await press(page, "They are true of my ship");
}

/** Opens the app on the named example, or on the default one, and adopts it as the user's own ship. */
export async function ownShip(t, name, options) {
  const page = await openPage(t, options);
  if (name) await example(page, name);
  await adopt(page);
  return page;
}

/** Calls `start`, and returns the text of the file that the page then downloads. */
export async function downloaded(page, start) {
  const [download] = await Promise.all([page.waitForEvent("download"), start()]);
  return readFileSync(await download.path(), "utf8");
}

/** Describes a file in the form that Playwright's `setInputFiles` takes. */
export const asFile = (name, content) => ({ name, mimeType: "text/plain", buffer: Buffer.from(content) });

/** Sends a paste event with this text to an element, without using the real clipboard. */
export function paste(locator, text) {
  return locator.evaluate((target, text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text);
    target.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
  }, text);
}

/** Returns the texts of a table's body cells, row by row. It waits first, as tables are updated after the verdict. */
export async function cells(page, table) {
  await new Promise((resolve) => setTimeout(resolve, 300));
  const rows = page.getByRole("table", { name: table }).locator("tbody tr");
  await rows.first().waitFor();
  return rows.evaluateAll((rows) => rows.map((row) => [...row.cells].map((cell) => cell.textContent)));
}
