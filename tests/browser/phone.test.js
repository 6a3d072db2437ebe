import assert from "node:assert/strict";
import { test } from "node:test";
import { sharedBrowser } from "./support/lab.js";
import { PHONE, moveFingers, pinch, swipeTo } from "./support/touch.js";

const withLab = sharedBrowser();
const BLUE = 0x0072b2;
const says = (lab, words) => lab.page.getByText(words, { exact: true }).first().waitFor({ state: "attached", timeout: 20_000 });

test("a demo works by touch on a phone", () =>
  withLab(PHONE, async (lab) => {
    await lab.choose("Instance", "teach-12");
    await lab.shows("teach-12");
    await swipeTo(lab, "Mixed (H3)");
    await lab.click("Mixed (H3)");
    await swipeTo(lab, "Seed");
    await lab.click("Seed");
    assert.equal(await lab.page.evaluate(() => document.activeElement.inputMode), "decimal");
    await lab.page.keyboard.insertText("40");
    await lab.click("Seed: more");
    await lab.idle();
    const built = await lab.call("document");
    assert.deepEqual([built.seed, built.solutions[0].method], [41, "h3"], "swiping pressed nothing");

    const before = (await lab.pixels("Map")).count(BLUE);
    await pinch(lab, "Map", 0.4);
    assert.ok((await lab.pixels("Map")).count(BLUE) < before * 0.7, "pinching zooms out");
    await lab.click("Fit");

    await lab.click("Population");
    await lab.idle();
    await lab.click("Diversity matrix", 9.5 / 51, 29.5 / 51);
    assert.deepEqual((await lab.call("document")).selected, [30, 10]);
    await lab.click("Details ↓");
    await lab.widget("PointCount table");
  }));

test("lesson 5 keeps the score and the budget in sight, and a tap leaves no tooltip", () =>
  withLab(PHONE, async (lab) => {
    await lab.choose("Learn", "5. Can you beat the heuristics?");
    await says(lab, "Score 0 (best known 410)");
    await says(lab, "Route 1: 20 left");
    await lab.click("Map", 0.45, 0.44);
    await says(lab, "Score 5 (best known 410)");
    await lab.idle();
    await says(lab, "Route 1: 17.08 left");
    const { x, y, width, height } = await lab.widget("Map");
    const upperMap = () => lab.page.screenshot({ clip: { x, y, width, height: height * 0.35 } });
    const afterTap = await upperMap();
    await lab.click("See how you rank");
    await lab.idle();
    assert.ok(afterTap.equals(await upperMap()), "nothing lay on the map");
    await says(lab, "Score 5 (best known 410)");
  }));

test("the sheet is pulled up for the details, and down again", () =>
  withLab(PHONE, async (lab) => {
    const pull = async (way) => {
      const [x, y] = await lab.placeIn("Sheet of details");
      await moveFingers(lab, [[x, y], [x, y + way]]);
    };
    await says(lab, "Longest route 29.39 of 30");
    const map = await lab.widget("Map");
    await pull(-25);
    assert.deepEqual(await lab.widget("Map"), map, "a short pull springs back");
    await pull(-150);
    assert.equal(await lab.find("Map"), undefined);
    assert.equal((await lab.widget("Route 3")).height, 52);
    await pull(150);
    assert.deepEqual(await lab.widget("Map"), map);

    await lab.click("Sheet of details");
    await lab.widget("Route 3");
    await lab.click("Run again");
    await lab.widget("Map");
  }));

test("the headline follows a playback and states a proof, and a notice leaves the map free", () =>
  withLab({ ...PHONE, reducedMotion: "reduce" }, async (lab) => {
    await lab.click("Watch it being built");
    await lab.idle();
    await lab.click("Step forward");
    await lab.idle();
    await says(lab, /^Score so far [1-9]\d*$/);
    await says(lab, /^This route [\d.]+ of 30$/);

    await lab.call("open", "teach-12");
    const { solutions } = await lab.call("solve", { method: "exact" });
    await says(lab, `Score ${solutions[0].score}, optimal`);
    const headline = await lab.widget("Sheet of details");
    await lab.drop({ "bad.txt": "n 4\nm 2\ntmax 5\n0 0 0\n1 0 NaN\n2 0 4\n3 0 0\n" });
    await lab.widget("Dismiss");
    await lab.idle();
    assert.ok((await lab.widget("Dismiss")).y > headline.y + headline.height);
  }));
