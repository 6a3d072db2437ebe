// What the vector code gains. Builds solver_kernel.cpp four ways, and runs WebAssembly in Node.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { root } from "../browser/support/browser.js";
import { printHead, printRow } from "./support/table.js";

const run = (program, ...words) => execFileSync(program, words, { cwd: root, encoding: "utf8" });

/** For each instance: its name, the iterations a second, and a fingerprint of the routes. */
function kernelResults(preset, isScalar) {
  const folder = `build/${preset}${isScalar ? "-scalar" : ""}`;
  run("cmake", "--preset", preset, "-B", folder, `-DTOPLAB_SCALAR=${isScalar}`);
  run("cmake", "--build", folder, "--target", "solver_kernel");
  const output = preset === "wasm" ? run(process.execPath, `${folder}/solver_kernel.cjs`) : run(`${folder}/solver_kernel`);
  return output.trim().split("\n").map((line) => line.split(" "));
}

export default function () {
  printHead("Iterations a second", "Build", "Scalar", "Vector", "Gain");
  const fingerprints = new Set();
  for (const preset of ["native", "wasm"]) {
    const [scalar, vector] = [true, false].map((isScalar) => kernelResults(preset, isScalar));
    for (const results of [scalar, vector]) fingerprints.add(results.map((result) => result[2]).join());
    for (const [index, [name, speed]] of vector.entries()) {
      const speeds = [scalar[index][1], speed].map(Number);
      printRow(name, preset, ...speeds.map((each) => each.toLocaleString("en")), `${(speeds[1] / speeds[0]).toFixed(1)}x`);
    }
  }
  assert.equal(fingerprints.size, 1, "the builds found different routes");
  console.log("\nAll four builds found the same routes.");
}
