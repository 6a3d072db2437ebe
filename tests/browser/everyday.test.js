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

const times = "duration (s),Sé,Hôtel,Graça\nSé,0,600,300\nHôtel,660,0,900\nGraça,300,900,0\n";
const mentions = (lab, words) => lab.page.getByText(words).first().waitFor({ state: "attached" });

test("a matrix that is dropped with its places is joined to them, and its faults are told", () =>
  withLab(async (lab) => {
    await lab.drop({ "sights.csv": sights.replaceAll("\n", ",1\n").replace(",1", ",floor"), "times.csv": times });
    assert.equal((await lab.widget("Matrix is in")).value, "seconds");
    await mentions(lab, /Left out: column "floor"/);
    await lab.type("Budget in hours", 1);
    await lab.click("Open instance");
    await lab.shows("sights");
    // Both sights take 31 minutes of trips and 40 of visits. Graça alone takes 30 and 15.
    const { instance, solutions } = await lab.call("document");
    assert.deepEqual([instance.metric, instance.points[1].y, solutions[0].score], ["matrix", 38.71, 5]);
  }));

test("toplab.open takes a matrix as text or bytes, and never ignores it", () =>
  withLab(async (lab) => {
    const options = { tmax: 75, budgetUnit: "minutes" };
    const { instance } = await lab.call("open", sights, { ...options, matrix: times });
    assert.deepEqual([instance.matrix[0], instance.matrix[1][0], instance.points[1].duration], [[0, 11, 15], 10, 25]);
    const fromBytes = await lab.page.evaluate(
      ([sights, times, options]) => toplab.open(sights, { ...options, matrix: new TextEncoder().encode(times) }),
      [sights, times, options],
    );
    assert.deepEqual(fromBytes.instance.matrix, instance.matrix);
    await assert.rejects(lab.call("open", "p5.2.r", { matrix: times }), /not with a built-in instance/);
    await assert.rejects(lab.call("open", sights, { matrix: "" }), /empty/);
  }));
