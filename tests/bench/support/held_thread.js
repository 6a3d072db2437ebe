// The actions that might hold the main thread: large drops, and a drag among 20,000 points.
import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import path from "node:path";
import { scatteredInstance } from "./instances.js";
import { LARGE_DROPS } from "./large_drops.js";
import { scratchFolder } from "./solver.js";

const AUTOSAVE_MS = 1000;
// Beyond REST_MS of web/workers.js, so that freeing the workers' memory is measured too.
const WORKERS_END_MS = 7000;
let folder;

const valueOf = async (lab, label) => (await lab.find(label))?.value;
const until = (lab, check, argument) => lab.page.waitForFunction(check, argument, { polling: 250, timeout: 300_000 });
const isShown = (wanted) => toplab.widgets().some(({ label, value }) => label === wanted || value === wanted);
const isSaid = (words) => ["notices", "summary"].some((id) => document.getElementById(id).textContent.includes(words));

async function settle(lab) {
  await until(lab, () => !toplab.status().busy && !toplab.status().drawing);
  await lab.page.waitForTimeout(AUTOSAVE_MS);
}

/** Each of these gives a function that prepares a page, and returns the action to measure. */
function dropping({ file, content, shows, says, isPreviewed, view, after }) {
  const onDisk = path.join((folder ??= scratchFolder()), file);
  writeFileSync(onDisk, content());
  const prepareEarlier = after && dropping(after);
  return async (lab) => {
    if (prepareEarlier) await (await prepareEarlier(lab))();
    if (view) await lab.click(view);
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
      await lab.page.waitForTimeout(WORKERS_END_MS);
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

export const CASES = {
  ...Object.fromEntries(Object.entries(LARGE_DROPS).map(([name, drop]) => [name, { what: drop.what, setUp: () => dropping(drop) }])),
  drag: { what: "Dragging a point among 20,000", setUp: dragging },
};
