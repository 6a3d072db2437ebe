import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { root } from "./support/browser.js";
import { sharedBrowser } from "./support/lab.js";
import { shownText } from "./support/sharing.js";

const withLab = sharedBrowser();
const sheet = readFileSync(path.join(root, "tests/fuzz/seeds/table/hours.csv"), "utf8");

test("the preview shows the departure, and opening hours stay by the clock when it changes", () =>
  withLab(async (lab) => {
    await lab.drop({ "hours.csv": sheet });
    assert.equal((await lab.widget("Departure")).value, "08:30");
    await lab.type("Departure", "10:00");
    await shownText(lab, "A visit may run past closing time.");
    await lab.choose("By closing time", "Visits end");
    await shownText(lab, "Every visit ends by closing time.");
    await lab.click("Open instance");
    await lab.shows("hours");
    const { version, instance } = await lab.call("document");
    // The tower is open from 9:00 to 17:00, and takes 45 minutes.
    const { open, close, required } = instance.points[1];
    assert.deepEqual([version, instance.departure, open, close, required], [2, 10, -1, 6.25, true]);

    await lab.page.reload();
    await lab.shows("hours");
    assert.deepEqual((await lab.call("document")).instance, instance);
  }));

test("toplab.open takes the rules as options", () =>
  withLab(async (lab) => {
    const options = { tmax: 8, speed: 4, end: "any", departure: "9:00", require: [3], exclude: [4] };
    const { instance } = await lab.call("open", sheet, options);
    const [, tower, park, bar] = instance.points;
    assert.deepEqual([instance.end, tower.close, park.required, bar.excluded], [null, 8, true, true]);
    await assert.rejects(lab.call("open", sheet, { ...options, departure: "soon" }), /time of day/);
    await assert.rejects(lab.call("open", "p5.2.r", { require: [1] }), /depot/);
  }));

test("the race and a population say when their runs miss a required point", () =>
  withLab({ reducedMotion: "reduce" }, async (lab) => {
    await lab.call("open", "windows-12", { vehicles: 1, require: [3, 6] });
    await lab.idle();
    await lab.click("Race all five");
    await lab.idle();
    await lab.click("Last step");
    await shownText(lab, "H2 (not valid)");
    await lab.click("Population");
    await shownText(lab, "a required point is missed in 51 of 51 runs");
  }));
