// The gap of `auto` to the best-known scores.
//   --full         every instance, instead of an evenly spaced sample
//   --rows=a,b     of chao-0.1, chao-1, dang, oplib-small, oplib-large
//   --on=a,b       of wasm, wasm-2 (two workers), native
//   --seed=N       the first instance's seed; each further one takes the next
//   --seeds=N      how many runs of each instance
//   --copies       on rotated and reordered copies of the Chao and Dang instances
//   --lanes=N      how many browsers solve at once, each another instance
//   --keep=DIR     where to write routes that beat the table
import { readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { rotatedAndReordered } from "./support/copies.js";
import { chosen, gapOf, hasData, inBrowser, instancesOf, keepIfAboveTable, natively, onEachSolver, scratchFolder } from "./support/solver.js";
import { mean } from "./support/statistics.js";
import { printHead, printRow } from "./support/table.js";

const pointsIn = ({ file }) => Number(/DIMENSION\s*:\s*(\d+)/.exec(readFileSync(file, "utf8"))[1]);

const ROWS = {
  "chao-0.1": { set: "chao", seconds: 0.1, sampleEvery: 3, target: "0.10%" },
  "chao-1": { set: "chao", seconds: 1, sampleEvery: 12, target: "0.02%, 148 of 157" },
  dang: { set: "dang", seconds: 10, sampleEvery: 40, target: "0.25%" },
  "oplib-small": { set: "oplib", keep: (each) => pointsIn(each) <= 400, seconds: 2, sampleEvery: 6, target: "0.25%" },
  "oplib-large": { set: "oplib", keep: (each) => pointsIn(each) > 400, seconds: 30, sampleEvery: 17, target: "0%" },
};
const SEEDS_APART = 1000;
const CONFIGURATIONS = { wasm: () => inBrowser(1), "wasm-2": () => inBrowser(2), native: natively };

function copyOf({ name, file }, seed, folder) {
  const copy = path.join(folder, `${name}-${seed}.txt`);
  writeFileSync(copy, rotatedAndReordered(natively().solve(file, { iterations: 1 }).instance, seed));
  return copy;
}

function measure(solvers, { set, keep = () => true, seconds, sampleEvery }, options, firstSeed) {
  const every = options.full ? 1 : sampleEvery;
  // A rotation would change OPLib's rounded distances.
  const folder = options.copies && set !== "oplib" && scratchFolder();
  const cases = instancesOf(set)
    .filter(keep)
    .map((instance, index) => ({ ...instance, seed: firstSeed + index }))
    .filter((_, index) => index % every === every >> 1)
    .map((each) => (folder ? { ...each, file: copyOf(each, each.seed, folder) } : each));
  return onEachSolver(solvers, cases, async (solver, each) => {
    const document = await solver.solve(each.file, { seconds, seed: each.seed });
    if (!folder) keepIfAboveTable(options.keep, set, each, document);
    return { name: each.name, gap: gapOf(document, each), document };
  });
}

function summaryOf(runs) {
  const worst = runs.filter(({ gap }) => gap > 0).sort((a, b) => b.gap - a.gap);
  const meanOf = (field) => mean(runs.map(({ document }) => document[field]));
  return [
    `${mean(runs.map(({ gap }) => gap)).toFixed(3)}%`,
    `${mean(runs.map(({ gap }) => Math.max(0, gap))).toFixed(3)}%`,
    `${runs.length - worst.length} of ${runs.length}`,
    `${meanOf("seconds").toFixed(3)} s`,
    Math.round(meanOf("iterations") / meanOf("seconds")).toLocaleString("en"),
    worst.slice(0, 4).map(({ name, gap }) => `${name} ${gap.toFixed(2)}%`).join(", "),
  ];
}

export default async function (options) {
  if (!hasData()) return;
  const rows = chosen(options.rows, ROWS);
  const configurations = chosen(options.on ?? (options.full ? undefined : "wasm"), CONFIGURATIONS);
  printHead("Set", "On", "Target", "Mean gap", "Counting a beaten score as 0", "At best known", "Mean time", "Iterations a second", "Worst");
  for (const configuration of configurations) {
    const solvers = await Promise.all(Array.from({ length: Number(options.lanes ?? 1) }, CONFIGURATIONS[configuration]));
    for (const row of rows) {
      const rounds = [];
      while (rounds.length < Number(options.seeds ?? 1)) {
        const runs = await measure(solvers, ROWS[row], options, Number(options.seed ?? 1) + SEEDS_APART * rounds.length);
        printRow(row, configuration, ROWS[row].target, ...summaryOf(runs));
        rounds.push(runs);
      }
      if (rounds.length > 1) printRow(`${row}, all seeds`, configuration, ROWS[row].target, ...summaryOf(rounds.flat()));
    }
    await Promise.all(solvers.map((solver) => solver.close()));
  }
}
