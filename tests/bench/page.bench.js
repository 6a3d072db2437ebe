// The page as a citizen of the browser: its weight, and what it costs the main thread.
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { launchBrowser, pagePath } from "../browser/support/browser.js";
import { Lab } from "../browser/support/lab.js";
import { frameMsWhileHovering, timeCallbacks, timingsDuring } from "./support/main_thread.js";
import { printHead, printRow } from "./support/table.js";

export default async function () {
  const browser = await launchBrowser();
  const row = (name, value, target = "") => printRow(name, value, target);
  printHead("Figure", "Measured", "Target");
  row("Weight, gzipped", `${(gzipSync(readFileSync(pagePath)).length / 1e6).toFixed(2)} MB`, "1.8 MB");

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
  await lab.call("open", "p5.3.r");
  await lab.page.evaluate(() => toplab.construct({ runs: 2000 }).then(() => {}));
  row("Main-thread time of a frame, 2,000 x 2,000 matrix", await frameMsWhileHovering(lab, "Diversity matrix"));
  await lab.close();
  await browser.close();
}
