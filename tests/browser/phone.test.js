import assert from "node:assert/strict";
import { test } from "node:test";
import { sharedBrowser } from "./support/lab.js";
import { PHONE, pinch, swipeTo } from "./support/touch.js";

const withLab = sharedBrowser();
const BLUE = 0x0072b2;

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
