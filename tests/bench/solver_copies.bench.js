// Whether `auto` does as well on copies that have the same solutions: rotated and reordered ones,
// and asymmetric ones. It counts iterations, not seconds.
//   --full       every Chao and Dang instance, instead of every fourth
//   --every=N    every Nth instance
//   --rows=a,b   of chao-rotated, dang-rotated, chao-asymmetric
//   --seed=N     the first instance's seed; each further one takes the next
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { chosen, gapOf, hasData, instancesOf, natively } from "./support/solver.js";
import { mean } from "./support/statistics.js";
import { printHead, printRow } from "./support/table.js";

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

/** Adds h(to) - h(from) to each leg, which lengthens every route by h(end) - h(start). */
function asymmetric(instance, seed) {
  const { points, start, end, tmax } = instance;
  const distance = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);
  // Heights that differ by no more than the distance keep every leg from being negative.
  const room = (a) => Math.min(...points.filter((b) => b !== a).map((b) => distance(a, b)));
  const heights = points.map((point, index) => 0.45 * room(point) * Math.sin(seed + index * index));
  const matrix = points.map((a, from) => points.map((b, to) => distance(a, b) + (heights[to] - heights[from])));
  const copy = { ...instance, name: "copy", metric: "matrix", matrix, tmax: tmax + heights[end - 1] - heights[start - 1] };
  return JSON.stringify({ format: "toplab", version: 2, instance: copy });
}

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
  const folder = mkdtempSync(path.join(tmpdir(), "toplab-"));
  printHead("Copies", "Instances", "Iterations", "Mean gap", "On the copies", "Standard error of the difference");
  for (const row of chosen(options.rows, ROWS)) {
    const gaps = gapsOn(ROWS[row], path.join(folder, "copy.txt"), options);
    const [before, after] = [0, 1].map((side) => mean(gaps.map((pair) => pair[side])));
    const error = Math.sqrt(mean(gaps.map(([a, b]) => (b - a - (after - before)) ** 2)) / (gaps.length - 1));
    printRow(row, gaps.length, ROWS[row].iterations.toLocaleString("en"), ...[before, after, error].map((gap) => `${gap.toFixed(3)}%`));
  }
  rmSync(folder, { recursive: true });
}
