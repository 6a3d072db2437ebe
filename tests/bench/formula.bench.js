// What a formula costs: h4 against the same greedy value typed as a rule, on 1,000 points.
import { execFileSync } from "node:child_process";
import path from "node:path";
import { launchBrowser, root } from "../browser/support/browser.js";
import { Lab } from "../browser/support/lab.js";
import { scatteredInstance } from "./support/instances.js";
import { median } from "./support/statistics.js";
import { printHead, printRow } from "./support/table.js";

const METHODS = ["h4", "h4:g=(score/(step+to_end))"];
const RUNS = 100;

async function printTimes(where, compare) {
  const rounds = [];
  for (let round = 0; round < 7; round++) rounds.push((await compare(round)).results.map((r) => r.seconds_per_run * 1000));
  const times = METHODS.map((_, index) => `${median(rounds.map((each) => each[index])).toFixed(2)} ms`);
  printRow(where, ...times, median(rounds.map(([plain, rule]) => rule / plain)).toFixed(2));
}

export default async function () {
  const file = scatteredInstance(1000);
  printHead("One run", ...METHODS.map((id) => `\`${id}\``), "Ratio");
  await printTimes("Native", (seed) => {
    const words = ["compare", "-", "--methods", METHODS.join(), "--runs", RUNS, "--seed", seed, "--threads", 1, "--json"];
    return JSON.parse(execFileSync(path.join(root, "build/native/toplab"), words.map(String), { input: file }));
  });
  const browser = await launchBrowser();
  const lab = await Lab.open(browser);
  await lab.call("open", file, { name: "scattered" });
  await printTimes("Chromium", (seed) => lab.call("compare", { methods: METHODS, runs: RUNS, seed }));
  await lab.close();
  await browser.close();
}
