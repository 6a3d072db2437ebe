// `auto` on thousands of points: the very large public instances, and generated ones.
//   --rows=a,b   of scores (10 s in Chromium, one worker), sharing (two native threads against one), crowd
//   --seed=N     of the generated instances, and of the first run. The constants were chosen with seeds below 1,000
//   --seeds=N    how many runs of each instance
//   --lanes=N    how many browsers solve at once, each another instance
import { readdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { cliJson, dataDir } from "../browser/support/browser.js";
import { FAMILIES, crowdInstance, largeInstance } from "./support/large_instances.js";
import { chosen, inBrowser, onEachSolver, scratchFolder } from "./support/solver.js";
import { mean } from "./support/statistics.js";
import { printHead, printRow } from "./support/table.js";

const scoreOf = (document) => document.solutions[0].score;
const whole = (number) => Math.round(number).toLocaleString("en");
const nameOf = (file) => path.basename(file, ".txt");

function fileOf(name, text) {
  const file = path.join(scratchFolder(), `${name}.txt`);
  writeFileSync(file, text);
  return file;
}

function largeFiles(seed) {
  const folder = dataDir && path.join(dataDir, "very_large");
  const published = folder ? readdirSync(folder).map((name) => path.join(folder, name)) : [];
  return [...published, ...Object.keys(FAMILIES).map((family) => fileOf(family, largeInstance(family, seed)))];
}

async function scores(seeds, { lanes = 1 }) {
  const solvers = await Promise.all(Array.from({ length: Number(lanes) }, () => inBrowser(1)));
  const files = largeFiles(seeds[0]);
  const cases = files.flatMap((file) => seeds.map((seed) => ({ file, seed })));
  const found = await onEachSolver(solvers, cases, async (solver, { file, seed }) => scoreOf(await solver.solve(file, { seconds: 10, seed })));
  await Promise.all(solvers.map((solver) => solver.close()));
  printHead("Instance", "Mean score in 10 s", "Each run");
  for (const file of files) {
    const own = found.filter((_, index) => cases[index].file === file);
    printRow(nameOf(file), whole(mean(own)), own.map(whole).join("; "));
  }
}

function sharing(seeds) {
  const SECONDS = 5;
  const leads = [];
  printHead("Instance", `Two threads, ${SECONDS} s`, `One thread, ${1.7 * SECONDS} s`, "Lead of two");
  for (const file of largeFiles(seeds[0])) {
    const run = (threads, seconds, seed) => scoreOf(cliJson("solve", file, "--threads", threads, "--seconds", seconds, "--seed", seed));
    const pairs = seeds.map((seed) => [run(2, SECONDS, seed), run(1, 1.7 * SECONDS, seed)]);
    const own = pairs.map(([two, one]) => (100 * (two - one)) / one);
    leads.push(...own);
    printRow(nameOf(file), ...[0, 1].map((side) => whole(mean(pairs.map((pair) => pair[side])))), `${mean(own).toFixed(2)}%`);
  }
  const error = Math.sqrt(mean(leads.map((lead) => (lead - mean(leads)) ** 2)) / (leads.length - 1));
  printRow("All", "", "", `${mean(leads).toFixed(2)}%, with a standard error of ${error.toFixed(2)}%`);
}

function crowd() {
  const file = fileOf("crowd", crowdInstance(20_000));
  printHead("20,000 points at one address", "Whole process", "Visits");
  for (const words of [["solve", file, "--threads", 1], ["construct", file, "--method", "h6+improve", "--runs", 1]]) {
    const start = performance.now();
    const { routes } = cliJson(...words).solutions[0];
    const seconds = (performance.now() - start) / 1000;
    printRow(words[0] === "solve" ? "auto" : words[3], `${seconds.toFixed(2)} s`, whole(routes.flat().filter((point) => point > 1 && point < 20_000).length));
  }
}

const ROWS = { scores, sharing, crowd };

export default async function (options) {
  const seeds = Array.from({ length: Number(options.seeds ?? 1) }, (_, run) => Number(options.seed ?? 1001) + run);
  for (const row of chosen(options.rows, ROWS)) {
    await ROWS[row](seeds, options);
    console.log();
  }
}
