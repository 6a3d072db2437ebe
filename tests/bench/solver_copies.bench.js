// Whether `auto` does as well on rotated and reordered copies. It counts iterations, not seconds.
//   --full      every Chao and Dang instance, instead of every fourth
//   --seed=N    the first instance's seed; each further one takes the next
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { gapOf, hasData, instancesOf, natively } from "./support/solver.js";
import { mean } from "./support/statistics.js";
import { printHead, printRow } from "./support/table.js";

const ITERATIONS = { chao: 30_000, dang: 100_000 };

function rotatedAndReordered({ points, start, end, vehicles, tmax }, seed) {
  const [cos, sin] = [Math.cos(seed), Math.sin(seed)];
  const line = ({ x, y, score }) => `${x * cos - y * sin} ${x * sin + y * cos} ${score}`;
  const customers = points
    .map((point, index) => ({ ...point, number: index + 1, key: Math.sin(seed + index * index) }))
    .filter(({ number }) => number !== start && number !== end)
    .sort((a, b) => a.key - b.key);
  const lines = [points[start - 1], ...customers, points[end - 1]].map(line);
  return `n ${lines.length}\nm ${vehicles}\ntmax ${tmax}\n${lines.join("\n")}\n`;
}

function gapsOn(set, copy, { full, seed = 1 }) {
  const instances = instancesOf(set).filter((_, index) => full || index % 4 === 0);
  return instances.map((instance, index) => {
    const options = { iterations: ITERATIONS[set], seed: Number(seed) + index };
    const original = natively().solve(instance.file, options);
    writeFileSync(copy, rotatedAndReordered(original.instance, options.seed));
    return [original, natively().solve(copy, options)].map((document) => gapOf(document, instance));
  });
}

export default function (options) {
  if (!hasData()) return;
  const folder = mkdtempSync(path.join(tmpdir(), "toplab-"));
  printHead("Set", "Instances", "Iterations", "Mean gap", "On the copies", "Standard error of the difference");
  for (const set of Object.keys(ITERATIONS)) {
    const gaps = gapsOn(set, path.join(folder, "copy.txt"), options);
    const [before, after] = [0, 1].map((side) => mean(gaps.map((pair) => pair[side])));
    const error = Math.sqrt(mean(gaps.map(([a, b]) => (b - a - (after - before)) ** 2)) / (gaps.length - 1));
    printRow(set, gaps.length, ITERATIONS[set].toLocaleString("en"), ...[before, after, error].map((gap) => `${gap.toFixed(3)}%`));
  }
  rmSync(folder, { recursive: true });
}
