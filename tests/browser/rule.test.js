import assert from "node:assert/strict";
import { test } from "node:test";
import { cliJson } from "./support/browser.js";
import { sharedBrowser } from "./support/lab.js";
import { shownText } from "./support/sharing.js";
import { PHONE, swipeTo } from "./support/touch.js";

const withLab = sharedBrowser();

async function shownSolution(lab) {
  await lab.idle();
  return (await lab.call("document")).solutions[0];
}

test("a rule follows each key, marks a mistake, and is kept for the other views", () =>
  withLab(async (lab) => {
    await lab.call("open", "p6.2.l");
    await lab.click("Your rule");
    await lab.click("Formula");
    await lab.page.keyboard.type("score");
    assert.equal((await shownSolution(lab)).method, "h4:p=1:g=(score)");
    await lab.page.keyboard.type(" / stp^2");
    await shownText(lab, "did you mean `step`?");
    assert.equal(await lab.page.locator("#text-underline u").innerText(), "stp");
    assert.equal((await shownSolution(lab)).method, "h4:p=1:g=(score)");

    await lab.click("Fix it");
    const id = "h4:p=1:g=(score / step^2)";
    assert.deepEqual(await shownSolution(lab), cliJson("construct", "p6.2.l", "--method", id).solutions[0]);
    await shownText(lab, "It beats them all.");

    // A variable goes in at the caret, and typing goes on behind it.
    await lab.page.keyboard.press("Home");
    await lab.click("nearby");
    await lab.idle();
    await lab.page.keyboard.type("2 * ");
    await lab.page.keyboard.press("Enter");
    assert.equal((await lab.widget("Formula")).value, "nearby * 2 * score / step^2");

    await lab.choose("Examples", "Rich and near");
    await lab.type("Rule's name", "Mine");
    await lab.click("Keep");
    await lab.widget("Forget");
    await lab.page.reload();
    await lab.widget("Formula");
    await lab.click("Population");
    await lab.choose("Heuristic", "Mine");
    assert.equal((await shownSolution(lab)).method, "h4:p=2:k=2:g=(score / step^k):name=(Mine)");
    await lab.widget("Diversity matrix");
  }));

test("on a phone a rule is typed, put at its cheapest place, played back and raced", () =>
  withLab({ ...PHONE, reducedMotion: "reduce" }, async (lab) => {
    await lab.call("open", "teach-12");
    await swipeTo(lab, "Your rule");
    await lab.click("Your rule");
    await lab.type("Formula", "score - detour");
    await swipeTo(lab, "Put it");
    await lab.choose("Put it", "At its cheapest place");
    await lab.click("Watch it being built");
    await lab.idle();
    await lab.click("Step forward");
    await shownText(lab, "it goes between the start and the end in route 1");
    await lab.click("Close playback");
    await lab.click("Race all five");
    await lab.widget("Watch Rule alone");
  }));

test("a formula gives the command line's routes, whatever its functions", () =>
  withLab(async (lab) => {
    const formula = "g=(score^1.3 * log(2 + nearby) / exp(step / k) - sqrt(detour))";
    for (const name of ["p5.3.r", "uniform-100", "town-day"]) {
      await lab.call("open", name);
      for (const method of [`h5:k=3.7:${formula}`, `h6:k=3.7:${formula}+improve`]) {
        const inPage = await lab.call("construct", { method, runs: 10, seed: 3 });
        assert.equal(inPage.version, 2);
        assert.deepEqual(inPage.solutions, cliJson("construct", name, "--method", method, "--runs", 10, "--seed", 3).solutions);
      }
    }
    await assert.rejects(lab.call("construct", { method: "h4:g=(alert(1))" }), /No `alert`/);
  }));

test("the sixth lesson ends with a rule that beats them all, which goes on to Compare", () =>
  withLab(async (lab) => {
    await lab.choose("Lessons", "6. Can your rule beat all five?");
    await lab.click("The richest");
    await shownText(lab, "It beats H1, H3 and H5.");
    await lab.click("Rich and very near");
    await shownText(lab, "It beats them all.");
    await lab.click("Take it to Compare");
    await lab.idle();
    assert.equal((await lab.call("document")).results.at(-1).method, "h4:p=1:g=(score / step^2)");
  }));

test("on a phone the sixth lesson keeps the score in sight", () =>
  withLab(PHONE, async (lab) => {
    await lab.choose("Learn", "6. Can your rule beat all five?");
    await swipeTo(lab, "Rich and very near");
    await lab.click("Rich and very near");
    await lab.idle();
    await lab.click("Details ↓");
    await lab.idle();
    assert.equal(await lab.find("Rich and very near"), undefined, "the details have taken the lesson's place");
  }));

test("under windows Build shows the map above the timeline", () =>
  withLab(async (lab) => {
    await lab.call("open", "windows-12");
    await lab.click("Your rule");
    await lab.type("Formula", "score / (step + wait)");
    assert.equal((await shownSolution(lab)).method, "h4:p=1:g=(score / (step + wait))");
    const [map, timeline] = [await lab.widget("Map"), await lab.widget("Timeline of the routes")];
    assert.ok(map.height > 250 && map.y + map.height <= timeline.y);
  }));

test("the optimiser makes a population by clicks", () =>
  withLab(async (lab) => {
    await lab.click("Population");
    await lab.choose("Heuristic", "Automatic");
    await lab.type("Iterations of a run", 200);
    assert.equal((await shownSolution(lab)).method, "auto:iterations=200");
    await lab.widget("Diversity matrix");
  }));
