// How long the command line takes to read 20,000 places in each format. Option: --rows=N
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import path from "node:path";
import { root } from "../browser/support/browser.js";
import { filesOfEachFormat, osrmTable } from "./support/formats.js";
import { median } from "./support/statistics.js";
import { printHead, printRow } from "./support/table.js";

const TARGET_MS = 1000;

function printReading(format, input, points) {
  const times = [1, 2, 3].map(() => {
    const began = performance.now();
    const output = execFileSync(path.join(root, "build/native/toplab"), ["info", "-", "--tmax", "50"], {
      input,
      stdio: "pipe",
    });
    assert.match(String(output), new RegExp(`^Points +${points}$`, "m"), format);
    return performance.now() - began;
  });
  const time = median(times);
  printRow(format, `${(input.length / 1e6).toFixed(1)} MB`, `${time.toFixed(0)} ms`, time < TARGET_MS ? "yes" : "NO");
}

export default function (options) {
  const rows = Number(options.rows ?? 20_000);
  printHead(`${rows.toLocaleString("en")} places as`, "Size", "Reading", "Under a second");
  for (const [format, input] of Object.entries(filesOfEachFormat(rows))) printReading(format, input, rows);
  printReading("OSRM table of that many trips", osrmTable(rows), Math.ceil(Math.sqrt(rows)));
}
