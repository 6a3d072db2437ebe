// Comparisons in the browser, from the call to its document, with matrices and tests.
import { readFileSync } from "node:fs";
import { dataDir, launchBrowser } from "../browser/support/browser.js";
import { Lab } from "../browser/support/lab.js";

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

async function printRow(browser, { label, instances, files = [], target }) {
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
  const sorted = [...times].sort((a, b) => a - b);
  const cells = [times[0], sorted[REPEATS >> 1], sorted.at(-1), cpu].map((seconds) => `${seconds.toFixed(3)} s`);
  console.log(`| ${label} | ${cells.join(" | ")} | under ${target} s |`);
}

export default async function () {
  const browser = await launchBrowser();
  console.log(`| 5 methods, 51 runs each | First | Median of ${REPEATS} | Slowest | Mean CPU time | Target |\n|---|---:|---:|---:|---:|---|`);
  if (dataDir) {
    const files = PAPER.filter((name) => /^p[47]/.test(name));
    await printRow(browser, { label: "The paper's 12 instances", instances: PAPER, files, target: 0.25 });
  } else {
    console.log("| The paper's 12 instances | skipped: TOPLAB_DATA_DIR is not set | | | | |");
  }
  await printRow(browser, { label: "1,000 points", instances: ["uniform-1000"], target: 2 });
  await browser.close();
}
