// Comparisons in the browser, from the call to its document, with matrices and tests.
import { readFileSync } from "node:fs";
import { dataDir, launchBrowser } from "../browser/support/browser.js";
import { Lab } from "../browser/support/lab.js";
import { median } from "./support/statistics.js";
import { printHead, printRow } from "./support/table.js";

const REPEATS = 7;
const PAPER = ["p4.?.l", "p5.?.r", "p6.?.l", "p7.?.n"].flatMap((set) => [2, 3, 4].map((m) => set.replace("?", m)));

async function secondsToCompare(lab, instances, seed) {
  await lab.idle();
  await lab.page.waitForTimeout(500); // Software rendering of the last frame would take a core.
  return lab.page.evaluate(
    async (options) => {
      const start = performance.now();
      const { tests } = await toplab.compare(options);
      if (tests.length !== 20 * options.instances.length) throw new Error("tests are missing");
      return (performance.now() - start) / 1000;
    },
    { instances, seed },
  );
}

/** Of the page and all its workers. Unlike the clock, it means something on a busy machine. */
async function pageCpuSeconds(browser) {
  const { processInfo } = await (await browser.newBrowserCDPSession()).send("SystemInfo.getProcessInfo");
  return processInfo.filter(({ type }) => type === "renderer").reduce((sum, each) => sum + each.cpuTime, 0);
}

async function measure(browser, { label, instances, files = [], target }) {
  const lab = await Lab.open(browser);
  if (files.length > 0) {
    await lab.drop(Object.fromEntries(files.map((name) => [name, readFileSync(`${dataDir}/chao/${name}.txt`)])));
    await lab.shows(files[0]);
  }
  await lab.click("Compare");
  await lab.idle();
  const cpuBefore = await pageCpuSeconds(browser);
  const times = [];
  for (let seed = 1; seed <= REPEATS; seed++) times.push(await secondsToCompare(lab, instances, seed));
  const cpu = ((await pageCpuSeconds(browser)) - cpuBefore) / REPEATS;
  await lab.close();
  const cells = [times[0], median(times), Math.max(...times), cpu].map((seconds) => `${seconds.toFixed(3)} s`);
  printRow(label, ...cells, `under ${target} s`);
}

export default async function () {
  const browser = await launchBrowser();
  printHead("5 methods, 51 runs each", "First", `Median of ${REPEATS}`, "Slowest", "Mean CPU time", "Target");
  if (dataDir) {
    const files = PAPER.filter((name) => /^p[47]/.test(name));
    await measure(browser, { label: "The paper's 12 instances", instances: PAPER, files, target: 0.25 });
  } else {
    printRow("The paper's 12 instances", "skipped: TOPLAB_DATA_DIR is not set");
  }
  await measure(browser, { label: "1,000 points", instances: ["uniform-1000"], target: 2 });
  await browser.close();
}
