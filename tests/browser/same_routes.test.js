import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { cliJson, dataDir, needsData } from "./support/browser.js";
import { sharedBrowser } from "./support/lab.js";

const withLab = sharedBrowser();

async function assertSameAsNative(lab, file, iterations) {
  const inPage = await lab.call("solve", { iterations, seed: 7, workers: 1 });
  const native = cliJson("solve", file, "--iterations", iterations, "--seed", 7);
  assert.ok(native.iterations >= iterations && native.solutions[0].score > 0);
  assert.deepEqual(inPage.solutions, native.solutions, file);
}

test("auto gives the command line's routes for a seed and an iteration count", () =>
  withLab(async (lab) => {
    // A grid is full of ties, and the largest has no table of costs.
    for (const name of ["p5.3.r", "uniform-100", "clustered-5000"]) {
      await lab.call("open", name);
      await assertSameAsNative(lab, name, 20_000);
    }
  }));

test("the same holds for geographic, listed and rounded distances", needsData, () =>
  withLab(async (lab) => {
    for (const name of ["gr229-gen4-90", "gr120-gen2-50", "u1817-gen1-50"]) {
      const file = `${dataDir}/oplib/${name}.oplib`;
      await lab.call("open", readFileSync(file, "utf8"), { name });
      await assertSameAsNative(lab, file, 10_000);
    }
  }));
