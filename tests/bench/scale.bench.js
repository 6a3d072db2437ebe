// How time and memory grow with the number of points.
import { execFileSync } from "node:child_process";
import path from "node:path";
import { launchBrowser, root } from "../browser/support/browser.js";
import { Lab } from "../browser/support/lab.js";
import { scatteredInstance } from "./support/instances.js";
import { frameMsWhileHovering, timeCallbacks } from "./support/main_thread.js";
import { median } from "./support/statistics.js";
import { printHead, printRow } from "./support/table.js";

const SIZES = [100, 1000, 10_000];
const JOBS = {
  Reading: ["info"],
  "H1, one run": ["construct", "--method", "h1"],
  "H2, one run": ["construct", "--method", "h2"],
  "H4, one run": ["construct", "--method", "h4"],
  "H5, one run": ["construct", "--method", "h5"],
  "H6, one run": ["construct", "--method", "h6"],
  "H2 with local search": ["construct", "--method", "h2+improve"],
  "`auto`, 100,000 iterations": ["solve", "--iterations", "100000"],
};

/** The time and the peak memory of a whole process, by GNU time. */
function measureCommand(words, input) {
  const runs = [1, 2, 3].map(() => {
    const command = ["-f", "%M", "-o", "/dev/stdout", path.join(root, "build/native/toplab"), ...words, "-"];
    const began = performance.now();
    const output = execFileSync("sh", ["-c", '"$@" | tail -n 1', "sh", "/usr/bin/time", ...command], { input });
    return { milliseconds: performance.now() - began, megabytes: Number(output) / 1000 };
  });
  return `${median(runs.map((run) => run.milliseconds)).toFixed(0)} ms, ${runs[0].megabytes.toFixed(0)} MB`;
}

export default async function () {
  const files = SIZES.map(scatteredInstance);
  printHead("Job", ...SIZES.map((size) => `${size.toLocaleString("en")} points`));
  for (const [name, words] of Object.entries(JOBS)) printRow(name, ...files.map((file) => measureCommand(words, file)));

  const browser = await launchBrowser();
  const lab = await Lab.open(browser, { prepare: (page) => page.addInitScript(timeCallbacks) });
  const frames = [];
  for (const file of files) {
    await lab.call("open", file, { name: "scattered" });
    const time = await frameMsWhileHovering(lab, "Map");
    frames.push(`${time}, ${((await lab.call("status")).bytes / 1e6).toFixed(1)} MB`);
  }
  printRow("Drawing a frame of the page", ...frames);
  await lab.close();
  await browser.close();
}
