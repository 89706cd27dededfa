// Opens what `stepmap view` writes in Chromium. STEPMAP names the binary, and CHROMIUM a browser that is not on PATH.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { after, test } from "node:test";
import { fileURLToPath, pathToFileURL } from "node:url";
import { chromium } from "playwright-core";

/** @import {Page} from "playwright-core" */

const root = fileURLToPath(new URL("../..", import.meta.url));
const stepmap = process.env.STEPMAP ?? join(root, "target/debug/stepmap");
const onPath = (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, "chromium"));
const executablePath = process.env.CHROMIUM ?? onPath.find(existsSync);
assert.ok(executablePath, "no chromium on PATH: install it, or set CHROMIUM");

const scratch = mkdtempSync(join(tmpdir(), "stepmap-"));
const browser = await chromium.launch({ executablePath, args: ["--enable-unsafe-swiftshader", "--disable-quic"] });
after(async () => {
  await browser.close();
  rmSync(scratch, { recursive: true });
});

/**
 * Runs a test on the page of a sample, which must raise no error and ask for nothing but itself.
 * @param {string} name @param {string} sample @param {(page: Page) => Promise<void>} check @param {(text: string) => string} edit
 */
function onPage(name, sample, check, edit = (text) => text) {
  test(name, async () => {
    const [model, html] = [join(scratch, sample), join(scratch, "view.html")];
    writeFileSync(model, edit(readFileSync(join(root, "samples", sample), "utf8")));
    execFileSync(stepmap, ["view", model, "-o", html, "--quiet"]);
    const page = await browser.newPage({ viewport: { width: 1100, height: 600 }, offline: true });
    /** @type {string[]} */
    const faults = [];
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    page.on("request", (request) => request.isNavigationRequest() || faults.push(request.url()));
    await page.goto(pathToFileURL(html).href);
    await page.waitForSelector("body[data-drawn=true]");
    await check(page);
    assert.deepEqual(faults, []);
    await page.close();
  });
}

/** How many pixels are drawn, and how many of them are violet, orange and green. @param {Page} page */
function pixels(page) {
  return page.evaluate(async () => {
    await new Promise(requestAnimationFrame);
    const canvas = /** @type {HTMLCanvasElement} */ (document.querySelector("canvas"));
    const copy = /** @type {OffscreenCanvasRenderingContext2D} */ (new OffscreenCanvas(canvas.width, canvas.height).getContext("2d"));
    copy.drawImage(canvas, 0, 0);
    const { data } = copy.getImageData(0, 0, canvas.width, canvas.height);
    const counts = { drawn: 0, violet: 0, orange: 0, green: 0 };
    for (let at = 0; at < data.length; at += 4) {
      const [red, green, blue, opacity] = data.subarray(at, at + 4);
      if (opacity < 255) continue;
      counts.drawn++;
      if (red > 1.25 * green && blue > 1.7 * green) counts.violet++;
      if (red > 1.7 * green && green > 4 * blue) counts.orange++;
      if (green > 3 * red && green > 1.5 * blue) counts.green++;
    }
    return counts;
  });
}

const heading = (/** @type {Page} */ page) => page.locator("#details h2").textContent();

onPage("the model is drawn, and a click on a part shows its name", "portal.stp", async (page) => {
  assert.ok((await pixels(page)).drawn > 20000);
  await page.fill("#search", "Beam B2");
  await page.click("[data-view=top]");
  await page.fill("#search", "");
  assert.equal(await page.locator("#details h2").count(), 0);
  await page.click("canvas");
  assert.equal(await heading(page), "Beam B2");
  assert.match(await page.locator("#details").innerText(), /IPE200[^]*S355JR/);
  assert.match(await page.locator("#tree .picked").innerText(), /Beam B2/);
});

onPage("the camera orbits, zooms and fits", "portal.stp", async (page) => {
  const fitted = (await pixels(page)).drawn;
  await page.hover("canvas");
  await page.mouse.wheel(0, 600);
  await page.waitForTimeout(100);
  assert.ok((await pixels(page)).drawn < fitted / 3);
  await page.click("#fit");
  assert.equal((await pixels(page)).drawn, fitted);
  await page.dragAndDrop("canvas", "canvas", { targetPosition: { x: 380, y: 350 } });
  assert.notEqual((await pixels(page)).drawn, fitted);
});

onPage("a search by mark lists its parts", "portal.stp", async (page) => {
  await page.fill("#search", "a1");
  assert.equal(await page.locator("#tree > li", { hasText: "Clip" }).count(), 12);
});

const markup = "</script><img src=x onerror=alert(1)>";
const renamed = (/** @type {string} */ text) => text.replaceAll("Brace V1", markup);
onPage("a name stays text", "portal.stp", async (page) => {
  await page.fill("#search", "onerror");
  assert.equal(await heading(page), markup);
  assert.equal(await page.locator("img").count(), 0);
}, renamed);

// Holes this far down miss their parts.
const miscut = (/** @type {string} */ text) => text.replaceAll("(0.,0.,-35.)", "(0.,0.,-3500.)");
onPage("parts that got a note are highlighted", "portal.stp", async (page) => {
  assert.ok((await pixels(page)).violet > 500);
  await page.click("text=List them");
  await page.click("#tree .label");
  assert.ok(await page.locator("#details .note").count());
  await page.fill("#search", "");
  await page.uncheck("#noted");
  assert.equal((await pixels(page)).violet, 0);
}, miscut);

onPage("an analysis model shows its supports and one load case at a time", "portal-analysis.stp", async (page) => {
  const shown = await pixels(page);
  assert.ok(shown.green > 100 && shown.orange > 100, JSON.stringify(shown));
  await page.selectOption("#loads", "none");
  assert.equal((await pixels(page)).orange, 0);
  await page.fill("#search", "gust");
  assert.match(await page.locator("#details").innerText(), /Fx\s+12 kN/);
});
