import assert from "node:assert/strict";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { test } from "node:test";
import { cliJson, dataDir, needsData } from "./support/browser.js";
import { sharedBrowser } from "./support/lab.js";

const withLab = sharedBrowser();

/** Routes that miss a required point are printed too, but with a status of failure. */
function solveNatively(file, iterations) {
  try {
    return cliJson("solve", file, "--iterations", iterations, "--seed", 7);
  } catch (error) {
    if (!error.stdout) throw error;
    return JSON.parse(error.stdout);
  }
}

async function assertSameAsNative(lab, file, iterations) {
  const inPage = await lab.call("solve", { iterations, seed: 7, workers: 1 });
  const native = solveNatively(file, iterations);
  assert.ok(native.iterations >= iterations && native.solutions[0].score > 0);
  assert.deepEqual(inPage.solutions, native.solutions, file);
  return native.solutions[0];
}

test("auto gives the command line's routes for a seed and an iteration count", () =>
  withLab(async (lab) => {
    // A grid is full of ties, and the largest has no table of costs.
    for (const name of ["p5.3.r", "uniform-100", "clustered-5000"]) {
      await lab.call("open", name);
      await assertSameAsNative(lab, name, 20_000);
    }
  }));

test("the same holds for workers that share what they find", () =>
  withLab(async (lab) => {
    await lab.call("open", "uniform-1000");
    const inPage = await lab.call("solve", { iterations: 200_000, seed: 7, workers: 3 });
    const native = cliJson("solve", "uniform-1000", "--iterations", 200_000, "--seed", 7, "--threads", 3);
    assert.deepEqual(inPage.solutions, native.solutions);
    assert.equal(inPage.iterations, native.iterations);
  }));

test("the same holds for geographic, listed and rounded distances", needsData, () =>
  withLab(async (lab) => {
    for (const name of ["gr229-gen4-90", "gr120-gen2-50", "u1817-gen1-50"]) {
      const file = `${dataDir}/oplib/${name}.oplib`;
      await lab.call("open", readFileSync(file, "utf8"), { name });
      await assertSameAsNative(lab, file, 10_000);
    }
  }));

/** Scattered points with windows. Every `requiredEvery`th is required, and the routes end anywhere. */
function instanceUnderRules(size, requiredEvery, hasStreets) {
  let state = 1;
  const next = (range) => (state = (state * 48271) % 2147483647) % range;
  const points = Array.from({ length: size }, (_, index) => {
    const place = { x: next(1000) / 10, y: next(1000) / 10, score: 0 };
    if (index === 0) return place;
    const open = next(200);
    return { ...place, score: 1 + next(30), duration: 2, open, close: open + 100, required: index % requiredEvery === 0 };
  });
  const instance = { name: "rules", vehicles: 3, tmax: 300, start: 1, end: null, metric: "euclidean", points };
  if (!hasStreets) return instance;
  const leg = (a, b) => (a === b ? 0 : next(3) > 0 ? null : Math.round(Math.hypot(a.x - b.x, a.y - b.y)) + next(4));
  return { ...instance, metric: "matrix", matrix: points.map((a) => points.map((b) => leg(a, b))) };
}

test("the same holds under rules, also when required points are missed", (context) =>
  withLab(async (lab) => {
    const folder = mkdtempSync(path.join(tmpdir(), "toplab-"));
    context.after(() => rmSync(folder, { recursive: true }));
    const file = path.join(folder, "rules.json");
    for (const recipe of [[150, 20, false], [150, 1, false], [120, 10, true], [2000, 100, false]]) {
      const text = JSON.stringify({ format: "toplab", version: 2, instance: instanceUnderRules(...recipe) });
      writeFileSync(file, text);
      await lab.call("open", text);
      const { missed } = await assertSameAsNative(lab, file, 10_000);
      assert.equal(missed.length > 0, recipe[1] === 1);
    }
  }));
