import assert from "node:assert/strict";
import { test } from "node:test";
import { sharedBrowser } from "./support/lab.js";

const withLab = sharedBrowser();

const sights = `name,latitude,longitude,score,duration (min)
Hôtel,38.711,-9.14,0,0
Sé,38.71,-9.133,4,25
Graça,38.716,-9.131,5,15
`;

test("a sight is found without its accent, and its visit is edited in minutes", () =>
  withLab(async (lab) => {
    await lab.call("open", sights, { name: "walk", tmax: 3, vehicles: 1, speed: 5 });
    await lab.click("Edit");
    await lab.type("Find a point by number or name", "graca");
    await lab.type("Visit in minutes", 90);
    await lab.idle();
    assert.equal((await lab.call("document")).instance.points[2].duration, 1.5);
    assert.equal(await lab.find("Improve"), undefined, "the optimiser's routes need no improving");
  }));

test("one click compares the heuristics on the opened files", () =>
  withLab(async (lab) => {
    for (const tmax of [1, 2]) await lab.call("open", sights, { name: `walk${tmax}`, tmax, speed: 5 });
    await lab.click("Compare");
    await lab.click("Compare on your 2 files");
    await lab.widget("Summary");
    await lab.idle();
    const { results } = await lab.call("document");
    assert.deepEqual([...new Set(results.map((result) => result.instance))], ["walk1", "walk2"]);
  }));
