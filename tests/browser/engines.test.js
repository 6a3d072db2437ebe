// What the other tests ask of Chromium, in short, in the other two engines.
import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { after, before, describe, test } from "node:test";
import { gzipSync } from "node:zlib";
import { cliJson, fileUrl } from "./support/browser.js";
import { Desktop } from "./support/engines/desktop.js";
import { DrivenLab } from "./support/engines/driven_lab.js";
import { DrivenPage } from "./support/engines/driven_page.js";
import { startFirefox } from "./support/engines/firefox.js";
import { startWebKit } from "./support/engines/webkit.js";
import { shownText, surveyOf } from "./support/sharing.js";
import { serveSite } from "./support/site.js";

const ENGINES = { Firefox: startFirefox, WebKit: startWebKit };
const [BLUE, ORANGE, GREEN, MID_HEAT] = [0x0072b2, 0xd55e00, 0x009e73, 0x21918c];

async function assertTwoRoutesDrawn(lab) {
  const map = await lab.pixels("Map");
  assert.ok(map.count(BLUE) > 1000 && map.count(ORANGE) > 1000, "two routes are drawn");
  assert.equal(map.count(GREEN), 0, "and no third");
}

for (const [engine, start] of Object.entries(ENGINES)) {
  describe(engine, { timeout: 600_000 }, () => {
    const desktop = new Desktop();
    const file = path.join(desktop.home, "survey.json");
    let page;

    before(async () => {
      const survey = surveyOf(100, "survey");
      survey.instance.vehicles = 2;
      writeFileSync(file, JSON.stringify(survey));
      await desktop.switchOn();
      page = new DrivenPage(await start(desktop));
    });
    after(() => desktop.switchOff());

    test("a dropped file, the main job and a solve give the command line's routes", async (t) => {
      t.diagnostic(`${engine} ${page.driver.version}`);
      const lab = await DrivenLab.open(page, fileUrl);
      await lab.drop({ "survey.json.gz": gzipSync(readFileSync(file)) });
      await lab.shows("survey");
      await lab.click("Random (H1)");
      await lab.click("Nearest neighbour (H2)");
      await lab.type("Seed", 7);
      await lab.idle();
      assert.deepEqual((await lab.call("document")).solutions, cliJson("construct", file, "--seed", 7).solutions);
      await assertTwoRoutesDrawn(lab);

      await lab.click("Population");
      await lab.idle();
      assert.ok((await lab.pixels("Diversity matrix")).count(MID_HEAT) > 300);
      await lab.click("Diversity matrix", 9.5 / 51, 29.5 / 51);
      const population = await lab.call("document");
      const expected = cliJson("construct", file, "--runs", 51, "--diversity");
      assert.deepEqual(population.selected, [30, 10]);
      assert.deepEqual(population.solutions, expected.solutions);
      assert.deepEqual(population.diversity, expected.diversity);
      await shownText(lab, `= ${expected.diversity.matrix[29][9]}`);

      const solved = await lab.call("solve", { iterations: 20_000, seed: 7, workers: 2 });
      const native = cliJson("solve", file, "--iterations", 20_000, "--seed", 7, "--threads", 2);
      assert.deepEqual(solved.solutions, native.solutions);
      assert.doesNotMatch(await page.evaluate(() => document.getElementById("notices").textContent), /Workers/);
      await lab.close();
    });

    test("the command line's link shows its routes in the hosted form, which proves the same bound", async (t) => {
      const site = await serveSite(t);
      const { link, solutions } = cliJson("link", file, "--method", "h4", "--seed", 3);
      const lab = await DrivenLab.open(page, `${site.url}hosted/${link}`);
      assert.deepEqual((await lab.call("document")).solutions, solutions);
      await lab.idle();
      await assertTwoRoutesDrawn(lab);
      assert.deepEqual(cliJson("link", await lab.call("link")).solutions, solutions);

      // The bounds have a module of their own.
      const { results } = await lab.call("compare", { instances: ["teach-12"], methods: "h2", runs: 2, bounds: true });
      const native = cliJson("compare", "teach-12", "--methods", "h2", "--runs", 2, "--bounds");
      assert.ok(results[0].upper_bound > 0);
      assert.equal(results[0].upper_bound, native.results[0].upper_bound);
      await lab.close();
    });
  });
}
