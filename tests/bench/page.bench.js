// The page as a citizen of the browser: its weight, its start, and what it costs the main thread.
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { launchBrowser, pagePath } from "../browser/support/browser.js";
import { Lab } from "../browser/support/lab.js";

const median = (values) => [...values].sort((a, b) => a - b)[values.length >> 1];

/** Runs in the page before it loads, and times every callback that the main thread runs. */
function timeCallbacks() {
  window.timings = { frames: [], tasks: [] };
  const timed = (callback, list) => (...values) => {
    const began = performance.now();
    callback(...values);
    window.timings[list].push(performance.now() - began);
  };
  const { requestAnimationFrame, setTimeout } = window;
  window.requestAnimationFrame = (callback) => requestAnimationFrame(timed(callback, "frames"));
  window.setTimeout = (callback, delay) => setTimeout(timed(callback, "tasks"), delay);
  const { set } = Object.getOwnPropertyDescriptor(Worker.prototype, "onmessage");
  Object.defineProperty(Worker.prototype, "onmessage", {
    set(callback) {
      set.call(this, timed(callback, "tasks"));
    },
  });
}

async function timingsDuring(lab, action) {
  await lab.idle();
  await lab.page.evaluate(() => (window.timings = { frames: [], tasks: [] }));
  await action();
  return lab.page.evaluate(() => window.timings);
}

async function firstPictureMs(browser) {
  const prepare = (page) =>
    page.addInitScript(() =>
      addEventListener("DOMContentLoaded", async () => {
        await toplab.ready;
        requestAnimationFrame(() => (window.pictureAt = performance.now()));
      }),
    );
  const lab = await Lab.open(browser, { prepare });
  const time = await (await lab.page.waitForFunction(() => window.pictureAt)).jsonValue();
  await lab.close();
  return time;
}

async function frameMsWhileHovering(lab, label) {
  const { frames } = await timingsDuring(lab, async () => {
    for (let step = 1; step < 16; step++) await lab.page.mouse.move(...(await lab.placeIn(label, step / 16, 0.4)));
  });
  return `${median(frames).toFixed(1)} ms`;
}

function scatteredPoints(count) {
  const rows = Array.from({ length: count }, (_, i) => `${(i * 7919) % 1009} ${(i * 104729) % 997} ${1 + (i % 30)}`);
  return `n ${count}\nm 10\ntmax 3000\n500 500 0\n${rows.slice(2).join("\n")}\n510 500 0\n`;
}

export default async function () {
  const browser = await launchBrowser();
  const row = (name, value, target = "") => console.log(`| ${name} | ${value} | ${target} |`);
  console.log("| Figure | Measured | Target |\n|---|---|---|");
  row("Weight, gzipped", `${(gzipSync(readFileSync(pagePath)).length / 1e6).toFixed(2)} MB`, "1.2 MB");
  const starts = [];
  while (starts.length < 7) starts.push(await firstPictureMs(browser));
  row("First picture from disk, median of 7 fresh profiles", `${(median(starts) / 1000).toFixed(2)} s`, "0.5 s");

  const lab = await Lab.open(browser, { prepare: (page) => page.addInitScript(timeCallbacks) });
  await lab.idle();
  const before = (await lab.call("status")).frames;
  await lab.page.waitForTimeout(3000);
  row("Frames in 3 idle seconds", (await lab.call("status")).frames - before, "0");
  for (const name of ["uniform-100", "clustered-5000"]) {
    await lab.call("open", name);
    const { frames, tasks } = await timingsDuring(lab, () => lab.page.evaluate(() => toplab.solve({ seconds: 3 }).then(() => {})));
    row(`Longest main-thread task while solving ${name}`, `${Math.max(...frames, ...tasks).toFixed(0)} ms`, "50 ms");
  }
  await lab.call("open", scatteredPoints(10_000), { name: "scattered" });
  await lab.call("construct", { method: "h2" });
  row("Main-thread time of a frame, 10,000 points", await frameMsWhileHovering(lab, "Map"));
  await lab.call("open", "p5.3.r");
  await lab.page.evaluate(() => toplab.construct({ runs: 2000 }).then(() => {}));
  row("Main-thread time of a frame, 2,000 x 2,000 matrix", await frameMsWhileHovering(lab, "Diversity matrix"));
  await lab.close();
  await browser.close();
}
