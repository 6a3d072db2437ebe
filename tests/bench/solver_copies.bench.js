// Whether `auto` does as well on copies that have the same solutions: rotated and reordered ones,
// and asymmetric ones. It counts iterations, not seconds.
//   --full       every Chao and Dang instance, instead of every fourth
//   --every=N    every Nth instance
//   --rows=a,b   of chao-rotated, dang-rotated, chao-asymmetric
//   --seed=N     the first instance's seed; each further one takes the next
import { writeFileSync } from "node:fs";
import path from "node:path";
import { asymmetric, rotatedAndReordered } from "./support/copies.js";
import { chosen, gapOf, hasData, instancesOf, natively, scratchFolder } from "./support/solver.js";
import { mean } from "./support/statistics.js";
import { printHead, printRow } from "./support/table.js";

const ROWS = {
  "chao-rotated": { set: "chao", iterations: 30_000, copyOf: rotatedAndReordered },
  "dang-rotated": { set: "dang", iterations: 100_000, copyOf: rotatedAndReordered },
  "chao-asymmetric": { set: "chao", iterations: 30_000, copyOf: asymmetric },
};

function gapsOn({ set, iterations, copyOf }, copy, { full, every = full ? 1 : 4, seed = 1 }) {
  const instances = instancesOf(set).filter((_, index) => index % Number(every) === 0);
  return instances.map((instance, index) => {
    const options = { iterations, seed: Number(seed) + index };
    const original = natively().solve(instance.file, options);
    writeFileSync(copy, copyOf(original.instance, options.seed));
    return [original, natively().solve(copy, options)].map((document) => gapOf(document, instance));
  });
}

export default function (options) {
  if (!hasData()) return;
  const folder = scratchFolder();
  printHead("Copies", "Instances", "Iterations", "Mean gap", "On the copies", "Standard error of the difference");
  for (const row of chosen(options.rows, ROWS)) {
    const gaps = gapsOn(ROWS[row], path.join(folder, "copy.txt"), options);
    const [before, after] = [0, 1].map((side) => mean(gaps.map((pair) => pair[side])));
    const error = Math.sqrt(mean(gaps.map(([a, b]) => (b - a - (after - before)) ** 2)) / (gaps.length - 1));
    printRow(row, gaps.length, ROWS[row].iterations.toLocaleString("en"), ...[before, after, error].map((gap) => `${gap.toFixed(3)}%`));
  }
}
