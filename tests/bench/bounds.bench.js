// How far the upper bound of `exact` is above the best-known score, with one worker.
// It fails if a bound is ever below a known score.
//   --full       every instance of the row, instead of an evenly spaced sample
//   --every=N    every Nth instance of the row, from the one that --first=N names (from 0)
//   --rows=a,b   of chao, rest, oplib, dang, solomon
//   --on=a,b     of wasm, native
//   --seconds=N  for each instance (10)
//   --each       a line for each instance, on stderr
import { readFileSync } from "node:fs";
import path from "node:path";
import { dataDir } from "../browser/support/browser.js";
import { casesWithWindows, chosen, hasData, inBrowser, instancesOf, natively } from "./support/solver.js";
import { mean } from "./support/statistics.js";
import { printHead, printRow } from "./support/table.js";

const pointsOf = ({ file }) => Number(/\d+/.exec(/^(n|DIMENSION)\b.*/m.exec(readFileSync(file, "utf8"))[0])[0]);
// Dang's files count both depots.
const upTo200Points = (set) => instancesOf(set).filter((each) => pointsOf(each) <= (set === "dang" ? 201 : 200));

const ROWS = {
  chao: { title: "Chao, standard", cases: () => instancesOf("chao"), sampleEvery: 13 },
  rest: { title: "Chao, the others", cases: () => instancesOf("chao", false), sampleEvery: 23 },
  oplib: { title: "OPLib up to 200 points", cases: () => upTo200Points("oplib"), sampleEvery: 6 },
  dang: { title: "Dang up to 200 points", cases: () => upTo200Points("dang"), sampleEvery: 9 },
  solomon: {
    title: "Solomon's 100 series",
    cases: () =>
      casesWithWindows()
        .filter(({ name }) => /^r?c?1\d\d$/.test(name))
        .map((each) => ({ ...each, file: path.join(dataDir, "toptw", `${each.name}.txt`) })),
    sampleEvery: 13,
  },
};
const CONFIGURATIONS = { wasm: () => inBrowser(1), native: natively };

async function boundOf(solver, { name, file, bestKnown, vehicles }, { seconds = 10, each }) {
  const document = await solver.solve(file, { method: "exact", seconds: Number(seconds), ...(vehicles && { vehicles }) });
  const { upper_bound: bound, optimal: isProven } = document;
  const title = vehicles ? `${name} with ${vehicles}` : name;
  if (each) console.error(title, bestKnown, document.solutions[0].score, bound, isProven, document.seconds);
  if (!(bound >= bestKnown)) throw new Error(`The bound of ${title} is ${bound}, below the known score ${bestKnown}`);
  return { title, isProven, gap: bound === bestKnown ? 0 : (100 * (bound - bestKnown)) / bestKnown };
}

export default async function (options) {
  if (!hasData()) return;
  printHead("Instances", "On", "Bound above the best known", "Proven", "Worst");
  for (const configuration of chosen(options.on ?? "wasm", CONFIGURATIONS)) {
    const solver = await CONFIGURATIONS[configuration]();
    try {
      for (const row of chosen(options.rows, ROWS)) {
        const { title, cases, sampleEvery } = ROWS[row];
        const every = Number(options.every ?? (options.full ? 1 : sampleEvery));
        const runs = [];
        for (const each of cases().filter((_, index) => index % every === Number(options.first ?? 0))) {
          runs.push(await boundOf(solver, each, options));
        }
        const worst = runs.reduce((a, b) => (b.gap > a.gap ? b : a));
        printRow(
          title,
          configuration,
          `${mean(runs.map(({ gap }) => gap)).toFixed(2)}%`,
          `${runs.filter(({ isProven }) => isProven).length} of ${runs.length}`,
          `${worst.title}: ${worst.gap.toFixed(1)}%`,
        );
      }
    } finally {
      await solver.close();
    }
  }
}
