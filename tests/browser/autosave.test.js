import assert from "node:assert/strict";
import { after, test } from "node:test";
import { cli, serve } from "./support/browser.js";
import { Lab, sharedBrowser } from "./support/lab.js";
import { assertSameScreen, screenOf, shownText, surveyOf } from "./support/sharing.js";

const withLab = sharedBrowser();
const server = await serve();
after(server.close);

async function otherTab(lab, url) {
  const tab = new Lab(await lab.page.context().newPage(), url);
  await tab.page.goto(url);
  await tab.page.evaluate(() => toplab.ready);
  return tab;
}

// Timers fire in order, so the autosave that is due comes first. An earlier one may have the same title.
async function isSaved(lab, title) {
  await lab.page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 500)));
  await lab.page.waitForFunction((title) => Object.values(localStorage).join().includes(title), title, { polling: 50 });
}

test("a reload loses nothing, and two tabs keep their own work", async () => {
  await withLab({ url: server.url }, async (lab) => {
    await lab.call("open", surveyOf(30));
    await lab.call("solve", { iterations: 200 });
    const screen = await screenOf(lab);
    // Saved with no event on the way out, as after a crash.
    await isSaved(lab, "Survey, Optimise");
    const tab = await otherTab(lab, server.url);
    assert.deepEqual(await tab.call("document"), screen.document);
    await tab.call("open", "p6.2.l");
    await tab.page.reload();
    await tab.shows("p6.2.l");
    await tab.page.close();
    await lab.page.reload();
    assertSameScreen(await screenOf(lab), screen);
  });
});

test("a state that workers write and pack is saved whole", async () => {
  await withLab({ url: server.url }, async (lab) => {
    await lab.click("Edit");
    const survey = surveyOf(12_000);
    for (const [index, point] of survey.instance.points.entries()) point.name = `Place number ${index}`;
    const { instance } = await lab.call("open", survey);
    await isSaved(lab, "Survey");
    const tab = await otherTab(lab, server.url);
    assert.deepEqual((await tab.call("document")).instance, instance);
  });
});

test("a link leaves the user's work, with a way back by button and by Back", async () => {
  const link = server.url + cli("link", "p6.2.l").trim();
  await withLab({ url: server.url }, async (lab) => {
    const own = await lab.call("open", surveyOf(30));
    await lab.page.goto(link);
    await lab.shows("p6.2.l");
    await lab.page.goBack();
    await lab.shows("Survey");
    const tab = await otherTab(lab, link);
    await tab.click("Back to my work");
    await tab.shows("Survey");
    assert.deepEqual(await tab.call("document"), own);
    assert.equal(tab.page.url(), server.url);
  });
});

test("a reload that crosses a link's first autosave brings back the work", async () => {
  const link = server.url + cli("link", "p6.2.l").trim();
  await withLab({ url: link }, async (lab) => {
    await lab.call("open", surveyOf(30));
    await isSaved(lab, "Survey");
    // What Chromium then makes of the entry.
    await lab.page.evaluate((link) => history.replaceState(null, "", link), link);
    await lab.page.reload();
    await lab.shows("Survey");
    await (await otherTab(lab, link)).shows("p6.2.l");
  });
});

test("blocked storage gives a notice, and the page goes on", async () => {
  const block = (page) =>
    page.addInitScript(() => {
      Object.defineProperty(window, "localStorage", {
        get() {
          throw new DOMException("blocked", "SecurityError");
        },
      });
    });
  await withLab({ prepare: block }, async (lab) => {
    await lab.call("open", "p6.2.l");
    await shownText(lab, "Autosave is off");
    assert.equal((await lab.call("construct", { method: "h4" })).solutions.length, 1);
  });
});
