import assert from "node:assert/strict";
import { test } from "node:test";
import { PNG } from "pngjs";
import { sharedBrowser } from "./support/lab.js";
import { shownText } from "./support/sharing.js";
import { PHONE, moveFingers, pinch, swipeTo } from "./support/touch.js";

const withLab = sharedBrowser();
const BLUE = 0x0072b2;
const says = (lab, words) => lab.page.getByText(words, { exact: true }).first().waitFor({ state: "attached", timeout: 20_000 });
const isDark = (...channels) => channels.every((value) => value < 90);

/** The [x, y] of each pixel whose red, green and blue pass the check. */
function placesOf({ data, width }, check) {
  const places = [];
  for (let at = 0; at < data.length / 4; at++) {
    if (check(...data.subarray(4 * at, 4 * at + 3))) places.push([at % width, Math.floor(at / width)]);
  }
  return places;
}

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

test("advice on a touch screen names no click, drop or key, even before the first touch", () =>
  withLab(PHONE, async (lab) => {
    const check = async (expected) => {
      await shownText(lab, expected);
      assert.doesNotMatch(await lab.page.locator("main").textContent(), /\b(click|drop|hover|ctrl|scroll)\b|Tab goes/i);
    };
    await check("Tap a route to list its stops.");
    for (const [view, expected] of [["Population", "Tap a cell"], ["Compare", "press Add results"], ["Edit", "Tap one to change"]]) {
      await lab.click(view);
      await check(expected);
    }
    await lab.choose("Learn", "4. Is H2 really the most diverse?");
    await check("then tap a cell");
    await says(lab, /^Mean score 926.6, diversity 17.\d+$/);
    await lab.choose("Learn", "5. Can you beat the heuristics?");
    await check("Tap points to draw");
    await lab.choose("Learn", "Help");
    await check("Drag to pan, and pinch to zoom.");
  }));

test("a mouse in a narrow window is told to click", () =>
  withLab({ viewport: PHONE.viewport }, async (lab) => {
    await lab.click("Population");
    await shownText(lab, "Click a cell");
  }));

test("while drawing, the outline leaves the key free and a refusal stays off the map", () =>
  withLab(PHONE, async (lab) => {
    await lab.choose("Learn", "5. Can you beat the heuristics?");
    await lab.idle();
    const before = await lab.pixels("Map");
    const isBlue = (red, _, blue) => blue - red > 70;
    // The key's own blue disc lies in the first 30 pixels.
    assert.deepEqual(placesOf(before, isBlue).filter(([x, y]) => x > 30 && y > before.height - 18), []);
    assert.ok(placesOf(before, isBlue).some(([x]) => x > before.width - 15), "the outline is there");
    const digits = placesOf(before, isDark).filter(([, y]) => y < 45);
    assert.ok(digits.length > 30, "the top row of points shows its scores");

    await lab.click("Map", 0.84, 0.1);
    await says(lab, "Score 35 (best known 410)");
    await lab.click("Map", 0.16, 0.9);
    await shownText(lab, "is out of reach: route 1 would be");
    await lab.idle();
    const headline = await lab.widget("Sheet of details");
    const below = await lab.page.screenshot({ clip: { ...headline, y: headline.y + headline.height, height: 40 } });
    assert.ok(placesOf(PNG.sync.read(below), (red, _, blue) => red - blue > 90).length > 100, "the reason is in sight");
  }));

test("in a crowd, no label of a depot covers points", () =>
  withLab(PHONE, async (lab) => {
    const grid = Array.from({ length: 31 * 31 }, (_, at) => `${(at % 31) - 15};${Math.floor(at / 31) - 15};1`);
    await lab.call("open", ["0;0;0", ...grid].join("\n"), { vehicles: 1, tmax: 0.5, end: 1, columns: "x,y,score" });
    await lab.idle();
    const map = await lab.pixels("Map");
    const across = placesOf(map, isDark).flatMap(([x, y]) => (y > 35 && y < map.height - 25 ? [x] : []));
    assert.ok(across.length > 100 && Math.max(...across) - Math.min(...across) < 20, "only the depot's square is dark");
  }));

test("Compare keeps its headline in sight in every tab", () =>
  withLab(PHONE, async (lab) => {
    await lab.click("Compare");
    await lab.click("Repeat the paper's experiment");
    await says(lab, "H2 leads on 6 of 6 instances");
    await lab.idle();
    await lab.choose("Show", "Box plots");
    await says(lab, "Best mean 926.6, by H2 (best known 1260)");
    await says(lab, "p5.2.r: 2 vehicles, each may travel 45");
  }));
