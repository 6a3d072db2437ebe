// How long the main thread is held by a 64 MB drop, and by a drag among 20,000 points.
// Options: --cases=text,drag,... --runs=N --beside=another/index.html
import path from "node:path";
import { pathToFileURL } from "node:url";
import { launchBrowser, pagePath } from "../browser/support/browser.js";
import { Lab } from "../browser/support/lab.js";
import { CASES } from "./support/held_thread.js";
import { longestTaskDuring } from "./support/long_tasks.js";
import { chosen } from "./support/solver.js";
import { median } from "./support/statistics.js";
import { printHead, printRow } from "./support/table.js";

async function measure(browser, file, prepare) {
  const lab = await Lab.open(browser, { url: pathToFileURL(path.resolve(file)).href });
  lab.page.setDefaultTimeout(300_000);
  const times = await longestTaskDuring(browser, lab.page, await prepare(lab));
  await lab.close();
  return times;
}

export default async function ({ cases, beside, runs = 3 }) {
  const files = beside ? [pagePath, beside] : [pagePath];
  const browser = await launchBrowser();
  printHead(`Longest task, median of ${runs}`, "Page", "By the clock", "On the processor", "With the wait for software graphics");
  for (const name of chosen(cases, CASES)) {
    const prepare = CASES[name].setUp();
    const times = files.map(() => []);
    for (let run = 0; run < Number(runs); run++) {
      for (const [index, file] of files.entries()) times[index].push(await measure(browser, file, prepare));
    }
    for (const [index, file] of files.entries()) {
      const cell = (kind) => `${median(times[index].map((time) => time[kind])).toFixed(0)} ms`;
      printRow(CASES[name].what, index ? file : "This one", cell("own"), cell("processor"), cell("whole"));
    }
  }
  await browser.close();
}
