// How long the main thread is held by a 64 MB drop, and by a drag among 20,000 points.
// Options: --cases=text,drag,... --runs=N --beside=another/index.html
import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { launchBrowser, pagePath } from "../browser/support/browser.js";
import { Lab } from "../browser/support/lab.js";
import { scatteredInstance } from "./support/instances.js";
import { LARGE_DROPS } from "./support/large_drops.js";
import { longestTaskDuring } from "./support/long_tasks.js";
import { chosen, scratchFolder } from "./support/solver.js";
import { median } from "./support/statistics.js";
import { printHead, printRow } from "./support/table.js";

const AUTOSAVE_MS = 1000;

const valueOf = async (lab, label) => (await lab.find(label))?.value;
const until = (lab, check, argument) => lab.page.waitForFunction(check, argument, { polling: 250, timeout: 300_000 });
const isShown = (wanted) => toplab.widgets().some(({ label, value }) => label === wanted || value === wanted);
const isSaid = (words) => ["notices", "summary"].some((id) => document.getElementById(id).textContent.includes(words));

async function settle(lab) {
  await until(lab, () => !toplab.status().busy && !toplab.status().drawing);
  await lab.page.waitForTimeout(AUTOSAVE_MS);
}

/** Each of these gives a function that prepares a page, and returns the action to measure. */
function dropping({ file, content, shows, says, isPreviewed }) {
  const onDisk = path.join(scratchFolder(), file);
  writeFileSync(onDisk, content());
  return async (lab) => {
    const choosing = lab.page.waitForEvent("filechooser");
    await lab.choose("Instance", "Open files");
    await settle(lab);
    return async () => {
      await (await choosing).setFiles(onDisk);
      if (isPreviewed) {
        await until(lab, isShown, "Open instance");
        await settle(lab);
        const { label } = (await lab.call("widgets")).findLast(({ label }) => /^Budget[^:]*$/.test(label));
        await lab.type(label, 500);
        await lab.click("Open instance");
      }
      await (shows ? until(lab, isShown, shows) : until(lab, isSaid, says));
      await settle(lab);
    };
  };
}

function dragging() {
  return async (lab) => {
    await lab.call("open", scatteredInstance(20_000), { name: "scattered" });
    await lab.click("Edit");
    await lab.page.waitForTimeout(3000);
    const [from, to] = [await lab.placeIn("Map", 0.4, 0.4), await lab.placeIn("Map", 0.6, 0.6)];
    return async () => {
      await lab.page.mouse.move(...from);
      await lab.page.mouse.down();
      await lab.page.mouse.move(...to, { steps: 30 });
      await lab.page.mouse.up();
      await lab.page.waitForTimeout(AUTOSAVE_MS);
      assert.equal(await valueOf(lab, "Instance"), "scattered (changed)");
    };
  };
}

async function measure(browser, file, prepare) {
  const lab = await Lab.open(browser, { url: pathToFileURL(path.resolve(file)).href });
  lab.page.setDefaultTimeout(300_000);
  const times = await longestTaskDuring(browser, lab.page, await prepare(lab));
  await lab.close();
  return times;
}

export default async function ({ cases, beside, runs = 3 }) {
  const all = { ...LARGE_DROPS, drag: { what: "Dragging a point among 20,000" } };
  const files = beside ? [pagePath, beside] : [pagePath];
  const browser = await launchBrowser();
  printHead(`Longest task, median of ${runs}`, "Page", "By the clock", "On the processor", "With the wait for software graphics");
  for (const name of chosen(cases, all)) {
    const prepare = name === "drag" ? dragging() : dropping(all[name]);
    const times = files.map(() => []);
    for (let run = 0; run < Number(runs); run++) {
      for (const [index, file] of files.entries()) times[index].push(await measure(browser, file, prepare));
    }
    for (const [index, file] of files.entries()) {
      const cell = (kind) => `${median(times[index].map((time) => time[kind])).toFixed(0)} ms`;
      printRow(all[name].what, index ? file : "This one", cell("own"), cell("processor"), cell("whole"));
    }
  }
  await browser.close();
}
