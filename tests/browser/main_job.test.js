import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { cliJson, dataDir, fileUrl, needsData, serve } from "./support/browser.js";
import { sharedBrowser } from "./support/lab.js";

const withLab = sharedBrowser();
const [BLUE, ORANGE, GREEN, MID_HEAT] = [0x0072b2, 0xd55e00, 0x009e73, 0x21918c];

async function doMainJob(lab) {
  const file = `${dataDir}/chao/p4.2.l.txt`;
  await lab.drop({ "p4.2.l.txt": readFileSync(file) });
  await lab.shows("p4.2.l");
  await lab.click("Random (H1)");
  await lab.click("Nearest neighbour (H2)");
  await lab.type("Seed", 7);
  await lab.idle();
  const built = await lab.call("document");
  assert.equal(built.instance.best_known, 1074);
  assert.deepEqual(built.solutions, cliJson("construct", file, "--seed", 7).solutions);
  const map = await lab.pixels("Map");
  assert.ok(map.count(BLUE) > 1000 && map.count(ORANGE) > 1000, "two routes are drawn");
  assert.equal(map.count(GREEN), 0, "and no third");

  await lab.click("Population");
  await lab.idle();
  assert.ok((await lab.pixels("Diversity matrix")).count(MID_HEAT) > 300);
  assert.equal((await lab.pixels("Map")).count(ORANGE), 0);
  await lab.click("Diversity matrix", 9.5 / 51, 29.5 / 51);
  await lab.widget("PointCount table");
  await lab.idle();
  const population = await lab.call("document");
  const expected = cliJson("construct", file, "--runs", 51, "--diversity");
  assert.deepEqual(population.selected, [30, 10]);
  assert.deepEqual(population.solutions, expected.solutions);
  assert.deepEqual(population.diversity, expected.diversity);
  assert.ok((await lab.pixels("Map")).count(ORANGE) > 50, "the second run is drawn");
  await lab.page.getByText(`= ${expected.diversity.matrix[29][9]}`).first().waitFor({ state: "attached" });
}

test("the main job, from a file", needsData, () => withLab({ url: fileUrl }, doMainJob));

test("the main job, from a plain static server", needsData, async (t) => {
  const server = await serve();
  t.after(server.close);
  await withLab({ url: server.url }, doMainJob);
});

test("every heuristic gives the command line's routes", () =>
  withLab(async (lab) => {
    await lab.call("open", "clustered-100", { vehicles: 4, tmax: 110.5 });
    const flags = ["--vehicles", 4, "--tmax", 110.5, "--runs", 5, "--seed", 2 ** 40];
    for (const method of ["h1", "h2", "h3", "h4", "h5", "h6", "h4:p=30:greedy=added", "h1+improve"]) {
      const result = await lab.call("construct", { method, runs: 5, seed: 2 ** 40 });
      assert.deepEqual(result, cliJson("construct", "clustered-100", "--method", method, ...flags));
    }
    await assert.rejects(lab.call("construct", { method: "h9" }), /no method "h9"/);
    await assert.rejects(lab.call("construct", { run: 3 }), /no option "run"/);
    await assert.rejects(lab.call("construct", { runs: NaN }), /runs must be a number/);
  }));

test("the picker, the vehicles and the budget change the instance", () =>
  withLab(async (lab) => {
    await lab.click("Instance");
    await lab.type("Search by name", "P6.2.L");
    await lab.click("p6.2.l");
    await lab.shows("p6.2.l");
    assert.equal((await lab.call("document")).instance.best_known, 1116);
    await lab.click("Vehicles: more");
    await lab.type("Budget", "20,5");
    await lab.type("Budget", "-3");
    await lab.idle();
    const { instance, solutions } = await lab.call("document");
    assert.deepEqual([instance.vehicles, instance.tmax, instance.best_known], [3, 20.5, null]);
    assert.equal(solutions[0].routes.length, 3);
    await lab.page.getByRole("alert").getByText("Budget must be a number").waitFor({ state: "attached" });
  }));

test("a long population can be cancelled, and the page goes on", () =>
  withLab(async (lab) => {
    await lab.call("open", "clustered-5000");
    await lab.click("Population");
    await lab.type("Runs", 2000);
    await lab.click("Cancel");
    await lab.widget("Run");
    const result = await lab.call("construct", { method: "h1", runs: 2 });
    assert.equal(result.solutions.length, 2);
  }));
