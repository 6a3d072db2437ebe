// How long the command line and the page take to read 20,000 places in each format. Option: --rows=N
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import path from "node:path";
import { launchBrowser, root } from "../browser/support/browser.js";
import { Lab } from "../browser/support/lab.js";
import { filesOfEachFormat, osrmTable } from "./support/formats.js";
import { median } from "./support/statistics.js";
import { printHead, printRow } from "./support/table.js";

const TARGET_MS = 1000;

function commandLineMs(input, points) {
  const began = performance.now();
  const output = execFileSync(path.join(root, "build/native/toplab"), ["info", "-", "--tmax", "50"], {
    input,
    stdio: "pipe",
  });
  assert.match(String(output), new RegExp(`^Points +${points}$`, "m"));
  return performance.now() - began;
}

/** Without a budget, toplab.open reads the whole file and stops. With one, it also shows the first routes. */
async function pageMs(browser, input, points) {
  const lab = await Lab.open(browser);
  await lab.idle();
  const opened = await lab.page.evaluate(async (encoded) => {
    const bytes = Uint8Array.from(atob(encoded), (letter) => letter.charCodeAt(0));
    const began = performance.now();
    const refusal = await toplab.open(bytes).catch((error) => error.message);
    const readAt = performance.now();
    const { instance } = await toplab.open(bytes, { tmax: 50 });
    return { read: readAt - began, solved: performance.now() - readAt, refusal, points: instance.points.length };
  }, Buffer.from(input).toString("base64"));
  await lab.close();
  assert.match(opened.refusal, /gives no budget/);
  assert.equal(opened.points, points);
  return opened;
}

async function printReading(browser, format, input, points) {
  const native = median([1, 2, 3].map(() => commandLineMs(input, points)));
  const { read, solved } = await pageMs(browser, input, points);
  const times = [native, read, solved].map((time) => `${time.toFixed(0)} ms`);
  printRow(format, `${(input.length / 1e6).toFixed(1)} MB`, ...times, Math.max(native, read) < TARGET_MS ? "yes" : "NO");
}

export default async function (options) {
  const rows = Number(options.rows ?? 20_000);
  const browser = await launchBrowser();
  printHead(`${rows.toLocaleString("en")} places as`, "Size", "Command line", "Page", "With first routes", "Read in a second");
  for (const [format, input] of Object.entries(filesOfEachFormat(rows))) await printReading(browser, format, input, rows);
  await printReading(browser, "OSRM table of that many trips", osrmTable(rows), Math.ceil(Math.sqrt(rows)));
  await browser.close();
}
