import assert from "node:assert/strict";
import { test } from "node:test";
import { sharedBrowser } from "./support/lab.js";

const withLab = sharedBrowser();
const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true };
const STILL = { reducedMotion: "reduce" };
const [ON_THE_LIST, MISFIT] = [0xe69f00, 0xc22f2f];

const valueOf = async (lab, label) => (await lab.widget(label)).value;
const stepOf = async (lab) => Number(await valueOf(lab, "Step"));

async function press(lab, ...keys) {
  for (const key of keys) await lab.page.keyboard.press(key);
}

/** Waits until screen readers are told this. */
const tells = (lab, words) => lab.page.locator("#summary", { hasText: words }).waitFor({ state: "attached" });

test("playback plays, steps and scrubs by buttons and keys, and ends on the same routes", () =>
  withLab(async (lab) => {
    const finished = await lab.call("document");
    await lab.click("Watch it being built");
    await tells(lab, /step [1-9]/);
    await press(lab, "Space");
    assert.equal(await valueOf(lab, "Play or pause"), "off");

    await press(lab, "Home", ...Array(9).fill("ArrowRight"), "ArrowLeft");
    assert.equal(await stepOf(lab), 8);
    assert.equal((await lab.pixels("Map")).count(MISFIT), 0);
    await lab.click("Step forward");
    await tells(lab, "but the route would take 31.66 of 30, so route 1 closes with score 260");
    await lab.idle();
    assert.ok((await lab.pixels("Map")).count(MISFIT) > 100);

    await lab.click("Step", 0.5);
    assert.equal(await stepOf(lab), 37);
    await lab.choose("Speed", "100×");
    await lab.click("Play or pause");
    await tells(lab, `for a total of ${finished.solutions[0].score}.`);
    await lab.idle();
    await lab.click("Close playback");
    await lab.widget("Watch it being built");
    assert.deepEqual(await lab.call("document"), finished);
  }));

test("reduced motion opens paused, and a focused control keeps its keys", () =>
  withLab(STILL, async (lab) => {
    await lab.click("Mixed (H3)");
    await lab.page.getByRole("button", { name: "Watch it being built" }).focus();
    await press(lab, "Enter");
    await lab.idle();
    assert.deepEqual([await stepOf(lab), await valueOf(lab, "Play or pause")], [0, "off"]);
    await press(lab, "ArrowRight", "ArrowRight");
    assert.equal(await stepOf(lab), 2);

    await lab.page.getByRole("slider", { name: "Chance of the nearest" }).focus();
    await press(lab, "ArrowRight");
    await lab.idle();
    assert.deepEqual([await valueOf(lab, "Chance of the nearest"), await stepOf(lab)], ["0.55", 2]);
  }));

test("5,000 points scrub to any step, with GRASP's list on the map", () =>
  withLab(STILL, async (lab) => {
    await lab.call("open", "clustered-5000");
    await lab.call("construct", { method: "h5:alpha=0" });
    await lab.click("Watch it being built");
    await lab.idle();
    await press(lab, "ArrowRight");
    await tells(lab, "Route 1 opens: with α = 0 the threshold");
    await lab.idle();
    assert.ok((await lab.pixels("Map")).count(ON_THE_LIST) > 3000);
    await lab.click("Step", 0.5);
    assert.ok((await stepOf(lab)) > 2000);
    await tells(lab, `step ${await stepOf(lab)} of`);
  }));

test("on a phone the race steps together, and a lane opens alone", () =>
  withLab({ ...PHONE, ...STILL }, async (lab) => {
    await lab.click("Race all five");
    await lab.idle();
    await lab.click("Last step");
    await tells(lab, "H2 wins with 840");
    const { solutions } = await lab.call("document");
    assert.equal(solutions.length, 5);
    for (const { method, score } of solutions) {
      const name = method.toUpperCase();
      assert.equal(await valueOf(lab, `Watch ${name} alone`), String(score));
      assert.ok((await lab.widget(`Map of ${name}`)).width > 110);
    }
    await lab.click("Watch H4 alone");
    await tells(lab, "GRASP, cardinality (H4), step");
  }));

test("a lesson prepares the page and hides its answer, and PointCount can be stepped through", () =>
  withLab(async (lab) => {
    await lab.choose("Lessons", "4. Is H2 really the most diverse?");
    await tells(lab, /H2\) on p5\.2\.r.*Mean diversity 17\.69/);
    const answer = lab.page.getByText("it just visits more points");
    assert.equal(await answer.count(), 0);
    await lab.click("Show the answer");
    await answer.waitFor({ state: "attached" });

    await lab.click("Diversity matrix", 0.5, 0.2);
    await lab.click("Next PointCount step");
    await lab.click("Next PointCount step");
    await tells(lab, "The largest cell pairs route");
    await lab.click("Next lesson");
    await lab.shows("p5.2.h");
    assert.equal(await valueOf(lab, "Edit"), "on");
  }));

test("presentation mode is full screen and larger, and there are two ways out", () =>
  withLab(async (lab) => {
    const usual = await lab.widget("Run again");
    for (const leave of [() => lab.click("Exit presentation"), () => press(lab, "Escape")]) {
      await lab.click("Present");
      await lab.page.waitForFunction(() => document.fullscreenElement);
      await lab.idle();
      assert.ok((await lab.widget("Run again")).height > 1.3 * usual.height);
      assert.equal(await lab.find("Seed"), undefined);
      await leave();
      await lab.page.waitForFunction(() => !document.fullscreenElement);
      await lab.widget("Seed");
    }
  }));
