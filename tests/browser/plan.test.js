import assert from "node:assert/strict";
import { after, test } from "node:test";
import { serve } from "./support/browser.js";
import { sharedBrowser } from "./support/lab.js";

const withLab = sharedBrowser();
const server = await serve();
after(server.close);

async function pick(lab, name) {
  await lab.click("Instance");
  await lab.type("Search by name", name);
  await lab.click(name);
  await lab.idle();
}

async function reload(lab) {
  await lab.page.reload();
  await lab.page.evaluate(() => toplab.ready);
}

test("the best routes outlast a change with its undo, another instance and a reload", () =>
  withLab({ url: server.url }, async (lab) => {
    await lab.call("open", "uniform-1000");
    const found = await lab.call("solve", { seconds: 0.3 });
    await lab.type("Budget", 20);
    await lab.idle();
    assert.ok((await lab.call("document")).solutions[0].score < found.solutions[0].score);
    await lab.page.keyboard.press("Control+z");
    await lab.idle();
    assert.deepEqual(await lab.call("document"), found);

    await pick(lab, "teach-12");
    await reload(lab);
    await pick(lab, "uniform-1000");
    assert.deepEqual(await lab.call("document"), found);
  }));

test("improving poor routes leaves the best, with a way back to it", () =>
  withLab(async (lab) => {
    await lab.call("open", "uniform-100");
    const [best] = (await lab.call("solve", { iterations: 3000 })).solutions;
    await lab.call("construct", { method: "h1" });
    const [improved] = (await lab.call("solve", { method: "improve" })).solutions;
    assert.ok(improved.score < best.score);
    await lab.click(`Back to the best, ${best.score}`);
    await lab.idle();
    assert.deepEqual((await lab.call("document")).solutions, [best]);
  }));

test("a finished comparison is there after a reload, with the times of its runs", () =>
  withLab({ url: server.url }, async (lab) => {
    const study = await lab.call("compare", { methods: "h2,h4+improve", runs: 9 });
    await reload(lab);
    assert.deepEqual(await lab.call("document"), study);
  }));

test("a link opens with nothing to undo", () =>
  withLab({ url: server.url }, async (lab) => {
    await lab.call("open", "teach-12");
    await lab.click("Edit");
    await lab.idle();
    const link = await lab.call("link");
    await withLab({ url: link }, async (other) => {
      await other.page.keyboard.press("Control+z");
      await other.idle();
      assert.equal((await other.call("document")).instance.name, "teach-12");
      assert.equal(await other.page.getByRole("button", { name: "Undo" }).isDisabled(), true);
    });
  }));
