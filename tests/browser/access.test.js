import assert from "node:assert/strict";
import { test } from "node:test";
import axe from "axe-core";
import { serve } from "./support/browser.js";
import { sharedBrowser } from "./support/lab.js";

const withLab = sharedBrowser();
const focusedLabel = (page) => page.evaluate(() => document.activeElement.ariaLabel ?? "");

async function tabTo(page, label, key = "Tab") {
  for (let presses = 0; presses < 80; presses++) {
    await page.keyboard.press(key);
    if ((await focusedLabel(page)).startsWith(label)) return;
  }
  assert.fail(`Tab never reached ${label}`);
}

test("the main job works by keyboard alone", () =>
  withLab(async (lab) => {
    const { page } = lab;
    await page.getByRole("button", { name: "Population" }).waitFor({ state: "attached" });
    await tabTo(page, "Population");
    await page.keyboard.press("Enter");
    await tabTo(page, "Heuristic");
    await page.keyboard.press("Space");
    await tabTo(page, "Mixed (H3)");
    await page.keyboard.press("Enter");
    await tabTo(page, "Runs: 51");
    await page.keyboard.press("Enter");
    await page.keyboard.type("12");
    await page.keyboard.press("Tab");
    assert.equal(await focusedLabel(page), "Runs: more");
    await lab.idle();
    await tabTo(page, "Diversity matrix");
    for (const key of ["ArrowDown", "ArrowDown", "ArrowRight"]) await page.keyboard.press(key);
    const { solutions, selected } = await lab.call("document");
    assert.deepEqual([solutions.length, solutions[0].method, selected], [12, "h3", [3, 2]]);
  }));

test("screen readers get the results and the controls, and axe finds nothing", () =>
  withLab(async (lab) => {
    const { page } = lab;
    await page.evaluate(axe.source);
    // A screen reader sends a click, with no pointer.
    await page.getByRole("button", { name: "Random (H1)" }).dispatchEvent("click");
    await lab.idle();
    const { score } = (await lab.call("document")).solutions[0];
    await page.getByText(`Random (H1). Score ${score} on`).waitFor({ state: "attached" });
    for (const control of ["Build", "Population", "Compare", "Optimise", "Edit", "Help"]) {
      await lab.click(control);
      await lab.idle();
      await page.waitForTimeout(250);
      const { violations } = await page.evaluate(() => window.axe.run());
      assert.deepEqual(violations.map(({ id, nodes }) => `${control}: ${id} in ${nodes[0].html}`), []);
    }
  }));

test("the browser keeps its own keys", () =>
  withLab(async (lab) => {
    await lab.click("Map", 0.02, 0.02);
    await lab.page.evaluate(() => {
      window.keys = [];
      addEventListener("keydown", (event) => window.keys.push(event), { capture: true });
    });
    for (const key of ["ArrowLeft", "F5", "F11", "Control+l", "Control+=", "Tab"]) await lab.page.keyboard.press(key);
    const swallowed = await lab.page.evaluate(() => window.keys.filter((e) => e.defaultPrevented).map((e) => e.key));
    assert.deepEqual(swallowed.filter((key) => key !== "Control"), ["ArrowLeft"]);
  }));

test("inside an iframe the page gets keys, and Tab leaves it again", async (t) => {
  const course = '<link rel="icon" href="data:,"><iframe src="/" width="1200" height="680"></iframe><button>Next</button>';
  const server = await serve({ "/course": course });
  t.after(server.close);
  const page = await (await withLab.browser()).newPage();
  await page.goto(`${server.url}course`);
  const frame = page.frames()[1];
  await frame.evaluate(() => toplab.ready);
  const mixed = await frame.evaluate(() => toplab.widgets().find(({ label }) => label === "Mixed (H3)"));
  await page.locator("iframe").click({ position: { x: mixed.x + 20, y: mixed.y + 15 } });
  await page.keyboard.press("Tab");
  await page.keyboard.press("Enter");
  await frame.getByText("GRASP, cardinality (H4). Score").waitFor({ state: "attached" });
  for (let presses = 0; presses < 80 && (await page.evaluate(() => document.activeElement.tagName)) !== "BUTTON"; presses++) {
    await page.keyboard.press("Tab");
  }
  assert.equal(await page.evaluate(() => document.activeElement.textContent), "Next");
  await page.close();
});
