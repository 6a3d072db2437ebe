// The gap of `auto` to the best-known scores.
//   --full         every instance, instead of an evenly spaced sample
//   --rows=a,b     of chao-0.1, chao-1, dang, oplib-small, oplib-large
//   --on=a,b       of wasm, wasm-2 (two workers), native
//   --seed=N       the first instance's seed; each further one takes the next
import { readFileSync } from "node:fs";
import { chosen, gapOf, hasData, inBrowser, instancesOf, natively } from "./support/solver.js";
import { mean } from "./support/statistics.js";
import { printHead, printRow } from "./support/table.js";

const pointsIn = ({ file }) => Number(/DIMENSION\s*:\s*(\d+)/.exec(readFileSync(file, "utf8"))[1]);

const ROWS = {
  "chao-0.1": { set: "chao", seconds: 0.1, sampleEvery: 3, target: "0.10%" },
  "chao-1": { set: "chao", seconds: 1, sampleEvery: 12, target: "0.02%, 148 of 157" },
  dang: { set: "dang", seconds: 10, sampleEvery: 40, target: "0.25%" },
  "oplib-small": { set: "oplib", keep: (each) => pointsIn(each) <= 400, seconds: 2, sampleEvery: 6, target: "0.25%" },
  "oplib-large": { set: "oplib", keep: (each) => pointsIn(each) > 400, seconds: 30, sampleEvery: 17, target: "1.5%" },
};
const CONFIGURATIONS = { wasm: () => inBrowser(1), "wasm-2": () => inBrowser(2), native: natively };

async function measure(solver, { set, keep = () => true, seconds, sampleEvery }, { full, seed = 1 }) {
  const every = full ? 1 : sampleEvery;
  const runs = [];
  for (const [index, instance] of instancesOf(set).filter(keep).entries()) {
    if (index % every !== every >> 1) continue;
    const document = await solver.solve(instance.file, { seconds, seed: Number(seed) + index });
    runs.push({ name: instance.name, gap: gapOf(document, instance), document });
  }
  return runs;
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
    const solver = await CONFIGURATIONS[configuration]();
    for (const row of rows) {
      printRow(row, configuration, ROWS[row].target, ...summaryOf(await measure(solver, ROWS[row], options)));
    }
    await solver.close();
  }
}
