// Iterations a second in Chromium against native, and the start on the largest public instance.
import assert from "node:assert/strict";
import path from "node:path";
import { dataDir } from "../browser/support/browser.js";
import { hasData, inBrowser, natively } from "./support/solver.js";
import { median } from "./support/statistics.js";
import { printHead, printRow } from "./support/table.js";

const LARGEST = "very_large/rl5934_gen1_m10.txt";
const TURNS = 5;
const FILES = ["chao/p4.3.m.txt", "dang/rd400_gen2_m3.txt", "oplib/gr666-gen2-50.oplib", LARGEST];

/** Runs in the page, and makes each worker show its WebAssembly memory as `self.memory`. */
function revealWorkerMemory() {
  const hook = `{
    const { get } = Object.getOwnPropertyDescriptor(WebAssembly.Memory.prototype, "buffer");
    Object.defineProperty(WebAssembly.Memory.prototype, "buffer", { get() { return get.call(self.memory = this); } });
  }`;
  window.Blob = class extends Blob {
    constructor(parts, options) {
      super(options?.type === "text/javascript" ? [hook, ...parts] : parts, options);
    }
  };
}

async function printScale() {
  const solver = await inBrowser(1, (page) => page.addInitScript(revealWorkerMemory));
  const document = await solver.solve(path.join(dataDir, LARGEST), { seconds: 5 });
  const sizes = solver.lab.page.workers().map((worker) => worker.evaluate("self.memory.buffer.byteLength"));
  printHead("5,935 points in Chromium", "Measured", "Target");
  printRow("First solution", `${document.first_solution_seconds.toFixed(3)} s`, "1 s");
  printRow("A worker's memory after 5 s", `${(Math.max(...(await Promise.all(sizes))) / 1e6).toFixed(0)} MB`, "200 MB");
  await solver.close();
}

export default async function () {
  if (!hasData()) return;
  const solvers = [natively(), await inBrowser(1)];
  printHead(`Iterations a second, median of ${TURNS}`, "Native", "Chromium", "Native over Chromium (target 1.5)", "Worst turn");
  for (const file of FILES) {
    // The two take turns, so that a slow moment of the machine meets both.
    const speeds = solvers.map(() => []);
    for (let turn = 0; turn < TURNS; turn++) {
      const documents = [];
      for (const solver of solvers) documents.push(await solver.solve(path.join(dataDir, file), { iterations: 500_000 }));
      assert.deepEqual(documents[0].solutions, documents[1].solutions);
      documents.forEach(({ iterations, seconds }, side) => speeds[side].push(iterations / seconds));
    }
    const [native, wasm] = speeds.map((each) => Math.round(median(each)));
    const worst = Math.max(...speeds[0].map((speed, turn) => speed / speeds[1][turn]));
    printRow(path.parse(file).name, native.toLocaleString("en"), wasm.toLocaleString("en"), (native / wasm).toFixed(2), worst.toFixed(2));
  }
  await solvers[1].close();
  console.log();
  await printScale();
}
