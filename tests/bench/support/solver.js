// What the solver's benchmarks share: the public sets, and the ways to run the solver.
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { cliJson, dataDir, launchBrowser } from "../../browser/support/browser.js";
import { Lab } from "../../browser/support/lab.js";

export const gapOf = (document, { bestKnown }) => (100 * (bestKnown - document.solutions[0].score)) / bestKnown;

/** Whether the public files are there. Says so if they are not. */
export function hasData() {
  if (!dataDir) console.log("Skipped: TOPLAB_DATA_DIR is not set.");
  return Boolean(dataDir);
}

/** The keys of the table that an option lists, or all of them. */
export function chosen(option, table) {
  const names = option === undefined ? Object.keys(table) : String(option).split(",");
  const unknown = names.find((name) => !(name in table));
  if (unknown !== undefined) throw new Error(`"${unknown}" is not one of ${Object.keys(table).join(", ")}`);
  return names;
}

/** The instances of a set that the literature reports, or else the others, each as {name, file, bestKnown}. */
export function instancesOf(set, areStandard = true) {
  return readFileSync(path.join(dataDir, "best_known.csv"), "utf8")
    .split(/\r?\n/)
    .map((line) => line.split(","))
    .filter(([rowSet, , , standard]) => rowSet === set && (standard === "1") === areStandard)
    .map(([, name, bestKnown]) => ({
      name,
      file: path.join(dataDir, set, name + (set === "oplib" ? ".oplib" : ".txt")),
      bestKnown: Number(bestKnown),
    }));
}

/** Each as {name, vehicles, bestKnown}. */
export function casesWithWindows() {
  const [, ...lines] = readFileSync(path.join(dataDir, "best_known_toptw.csv"), "utf8").trim().split(/\r?\n/);
  return lines
    .map((line) => line.split(","))
    .map(([name, vehicles, bestKnown]) => ({ name, vehicles: Number(vehicles), bestKnown: Number(bestKnown) }));
}

/** A folder for generated files, which goes when the process ends. */
export function scratchFolder() {
  const folder = mkdtempSync(path.join(tmpdir(), "toplab-"));
  process.on("exit", () => rmSync(folder, { recursive: true }));
  return folder;
}

/** Writes the routes as tests/fixtures/records/ has them, if there is a folder and they beat the table. */
export function keepIfAboveTable(folder, set, { name, vehicles, bestKnown }, { solutions: [{ score, routes }] }) {
  if (!folder || score <= bestKnown) return;
  mkdirSync(path.join(folder, set), { recursive: true });
  const lines = routes.map((route, index) => `Route ${index + 1}: ${route.join(" ")}\n`);
  writeFileSync(path.join(folder, set, `${name}${vehicles ? `_m${vehicles}` : ""}.txt`), `Score ${score}\n${lines.join("")}`);
}

/** What `measure(solver, item)` gives for each item, with every solver at work on one. */
export async function onEachSolver(solvers, items, measure) {
  const results = [];
  const waiting = items.entries();
  await Promise.all(
    solvers.map(async (solver) => {
      for (const [index, item] of waiting) results[index] = await measure(solver, item);
    }),
  );
  return results;
}

/** The page, showing the Optimise view as it does for a user. */
export async function inBrowser(workers, prepare) {
  const browser = await launchBrowser();
  // Without a graphics card, drawing a large window would take half a core from the workers.
  const lab = await Lab.open(browser, { prepare, viewport: { width: 320, height: 320 } });
  // Starts the workers, and lets the browser compile the search.
  await lab.call("solve", { seconds: 0.5, workers });
  return {
    lab,
    async solve(file, { vehicles, ...options }) {
      await lab.call("open", readFileSync(file, "utf8"), { name: path.basename(file), vehicles });
      await lab.idle();
      return lab.call("solve", { ...options, workers });
    },
    async close() {
      await lab.close();
      await browser.close();
    },
  };
}

/** The command line, on one thread. */
export function natively() {
  const flags = (options) => Object.entries(options).flatMap(([name, value]) => [`--${name}`, value]);
  return { solve: (file, options) => cliJson("solve", file, "--threads", 1, ...flags(options)), close() {} };
}
