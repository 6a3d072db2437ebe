// The gap of `auto` to the best-known scores with time windows, for 1 to 4 vehicles.
// The constants were tuned on the instances with odd numbers (c101, pr01, ...) and on no others.
//   --full       every case of the row, instead of an evenly spaced sample
//   --every=N    every Nth case of the row
//   --rows=a,b   of 1 (second each, all 304 cases) and 10 (seconds each, every fourth case)
//   --on=a,b     of wasm, native
//   --seed=N     the first case's seed; each further one takes the next
//   --keep=DIR   where to write routes that beat the table
import path from "node:path";
import { dataDir } from "../browser/support/browser.js";
import { casesWithWindows, chosen, gapOf, hasData, inBrowser, keepIfAboveTable, natively } from "./support/solver.js";
import { mean } from "./support/statistics.js";
import { printHead, printRow } from "./support/table.js";

const ROWS = {
  1: { seconds: 1, keep: () => true, sampleEvery: 13, target: "0.6%" },
  10: { seconds: 10, keep: (_, index) => index % 4 === 0, sampleEvery: 27, target: "0.2%" },
};
const CONFIGURATIONS = { wasm: () => inBrowser(1), native: natively };
const isTunedOn = ({ name }) => Number(name.at(-1)) % 2 === 1;
const GROUPS = {
  All: () => true,
  "Odd numbers (tuned on)": isTunedOn,
  "Even numbers (held out)": (run) => !isTunedOn(run),
  Solomon: ({ name }) => !name.startsWith("pr"),
  Cordeau: ({ name }) => name.startsWith("pr"),
};

async function measure(solver, { seconds, keep, sampleEvery }, { full, every = full ? 1 : sampleEvery, seed = 1, keep: folder }) {
  const runs = [];
  for (const [index, each] of casesWithWindows().filter(keep).entries()) {
    if (index % Number(every) !== 0) continue;
    const file = path.join(dataDir, "toptw", `${each.name}.txt`);
    const document = await solver.solve(file, { seconds, vehicles: each.vehicles, seed: Number(seed) + index });
    if (document.solutions[0].violations.length > 0 || document.instance.vehicles !== each.vehicles) {
      throw new Error(`${each.name} was not solved validly for ${each.vehicles} vehicles`);
    }
    keepIfAboveTable(folder, "toptw", each, document);
    runs.push({ ...each, gap: gapOf(document, each) });
  }
  return runs;
}

function summaryOf(runs) {
  const gaps = runs.map(({ gap }) => gap);
  const worst = runs.reduce((a, b) => (b.gap > a.gap ? b : a));
  return [
    `${mean(gaps).toFixed(3)}%`,
    `${mean(gaps.map((gap) => Math.max(0, gap))).toFixed(3)}%`,
    `${gaps.filter((gap) => gap <= 0).length} of ${runs.length}`,
    gaps.filter((gap) => gap < 0).length,
    `${worst.name} with ${worst.vehicles}: ${worst.gap.toFixed(2)}%`,
  ];
}

export default async function (options) {
  if (!hasData()) return;
  const rows = chosen(options.rows, ROWS);
  printHead("Time each", "On", "Cases", "Target", "Mean gap", "Counting a beaten score as 0", "At best known", "Above it", "Worst");
  for (const configuration of chosen(options.on ?? "wasm", CONFIGURATIONS)) {
    const solver = await CONFIGURATIONS[configuration]();
    for (const row of rows) {
      const runs = await measure(solver, ROWS[row], options);
      for (const [group, belongs] of Object.entries(GROUPS)) {
        if (runs.some(belongs)) printRow(`${row} s`, configuration, group, ROWS[row].target, ...summaryOf(runs.filter(belongs)));
      }
    }
    await solver.close();
  }
}
