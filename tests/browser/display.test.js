import assert from "node:assert/strict";
import { test } from "node:test";
import { fileUrl } from "./support/browser.js";
import { sharedBrowser } from "./support/lab.js";

const withLab = sharedBrowser();
const [BLUE, MID_HEAT] = [0x0072b2, 0x21918c];
const method = async (lab) => (await lab.call("document")).solutions[0].method;
const canvasWidth = (width) => Math.abs(document.querySelector("canvas").width - width) <= 1;

async function clicksLand(lab, label, expected) {
  await lab.click(label, 0.98, 0.9); // Near a corner, where a displaced pointer would miss.
  await lab.idle();
  assert.equal(await method(lab), expected);
}

test("the canvas is sharp and clicks land at any pixel ratio, and after it changes", () =>
  withLab({ deviceScaleFactor: 1.25 }, async (lab) => {
    await lab.page.waitForFunction(canvasWidth, 1600);
    await clicksLand(lab, "Mixed (H3)", "h3");
    const device = await lab.page.context().newCDPSession(lab.page);
    for (const [ratio, width, heuristic, id] of [
      [2, 1100, "Random (H1)", "h1"],
      [1, 1920, "GRASP, threshold (H5)", "h5"],
    ]) {
      const metrics = { width, height: (width * 9) / 16 | 0, deviceScaleFactor: ratio, mobile: false };
      await device.send("Emulation.setDeviceMetricsOverride", metrics);
      await lab.page.waitForFunction(canvasWidth, width * ratio);
      await clicksLand(lab, heuristic, id);
      const help = await lab.widget("Help");
      assert.ok(width - help.x - help.width < 20, "the layout follows the window");
    }
  }));

test("the wheel zooms gently, whatever its deltas", () =>
  withLab(async (lab) => {
    // The width of route 1, which lies in the middle of the default map, shows the zoom.
    async function routeWidth() {
      await lab.idle();
      const { data, width } = await lab.pixels("Map");
      const columns = new Set();
      for (let at = 0; at < data.length; at += 4) {
        if (data.readUIntBE(at, 3) === BLUE) columns.add((at / 4) % width);
      }
      return Math.max(...columns) - Math.min(...columns);
    }
    await lab.page.mouse.move(...(await lab.placeIn("Map", 0.44, 0.98)));
    let before = await routeWidth();
    for (const [delta, least, most] of [[4, 0.97, 1], [100, 0.8, 0.87], [5000, 0.72, 0.8]]) {
      await lab.page.mouse.wheel(0, delta);
      await lab.page.waitForTimeout(100);
      const after = await routeWidth();
      assert.ok(after / before >= least && after / before <= most, `${delta}: ${before} to ${after}`);
      before = after;
    }
  }));

test("the picture and the state come back after the WebGL context is lost", () =>
  withLab(async (lab) => {
    await lab.click("Population");
    await lab.idle();
    const before = await lab.pixels();
    await lab.page.evaluate(async () => {
      const canvas = document.querySelector("canvas");
      const event = (type) => new Promise((resolve) => canvas.addEventListener(type, () => setTimeout(resolve)));
      const context = canvas.getContext("webgl2").getExtension("WEBGL_lose_context");
      context.loseContext();
      await event("webglcontextlost");
      await toplab.document();
      context.restoreContext();
      await event("webglcontextrestored");
    });
    await lab.idle();
    const after = await lab.pixels();
    assert.ok(before.count(MID_HEAT) > 300);
    assert.ok(after.data.equals(before.data));
  }));

test("while the WebGL context stays lost, the work can be saved, and a reload brings it back", () =>
  withLab(async (lab) => {
    const built = await lab.call("construct", { method: "h3", seed: 8 });
    await lab.page.evaluate(() => document.querySelector("canvas").getContext("webgl2").getExtension("WEBGL_lose_context").loseContext());
    await lab.page.getByText("stopped this page's graphics").waitFor();
    const { bytes } = await lab.download(() => lab.page.getByRole("button", { name: "Save my work" }).click());
    await Promise.all([lab.page.waitForEvent("load"), lab.page.getByRole("button", { name: "Reload" }).click()]);
    assert.deepEqual(await lab.call("document"), built);
    await lab.call("open", "teach-12");
    await lab.drop({ "saved.html": bytes });
    await lab.shows(built.instance.name);
    assert.deepEqual(await lab.call("document"), built);
    assert.ok((await lab.pixels("Map")).count(BLUE) > 300);
  }));

test("an idle page draws nothing, even with a clock that stands still", () =>
  withLab({ prepare: (page) => page.addInitScript(() => (performance.now = () => 5000)) }, async (lab) => {
    await clicksLand(lab, "Mixed (H3)", "h3");
    await lab.idle(); // Every call of toplab asks for a frame, that for the document too.
    const { frames } = await lab.call("status");
    await lab.page.waitForTimeout(700);
    assert.equal((await lab.call("status")).frames, frames);
  }));

test("the theme follows the system", () =>
  withLab({ colorScheme: "dark" }, async (lab) => {
    await lab.idle();
    assert.ok((await lab.pixels("Map")).count(0x12151c) > 100_000);
    await lab.page.emulateMedia({ colorScheme: "light" });
    await lab.page.waitForTimeout(200);
    await lab.idle();
    assert.ok((await lab.pixels("Map")).count(0xffffff) > 100_000);
  }));

test("a failed worker is reported and replaced", () => {
  const failOnce = () => {
    const post = Worker.prototype.postMessage;
    Worker.prototype.postMessage = function (message, transfer) {
      if (window.breakNextTask && message.entry) message.entry = 2 ** 30; // No such function.
      window.breakNextTask &&= !message.entry;
      post.call(this, message, transfer);
    };
  };
  return withLab({ prepare: (page) => page.addInitScript(failOnce) }, async (lab) => {
    await lab.page.evaluate(() => (window.breakNextTask = true));
    await lab.click("Mixed (H3)");
    await lab.page.getByRole("alert").getByText("worker failed").waitFor({ state: "attached" });
    await lab.click("Run");
    await lab.idle();
    assert.equal(await method(lab), "h3");
  });
});

for (const [missing, disable] of [
  ["WebGL 2", () => (HTMLCanvasElement.prototype.getContext = () => null)],
  ["WebAssembly", () => delete window.WebAssembly],
]) {
  test(`without ${missing}, the page says so`, async () => {
    const page = await (await withLab.browser()).newPage();
    await page.addInitScript(disable);
    await page.goto(fileUrl);
    await page.getByText(`${missing} is missing or turned off`).waitFor();
    await assert.rejects(page.evaluate(() => toplab.ready));
    await page.close();
  });
}

test("a notice lies beside the map, and not on it", async () => {
  for (const viewport of [{ width: 1280, height: 720 }, { width: 900, height: 600 }]) {
    await withLab({ viewport }, async (lab) => {
      await lab.idle();
      const before = await lab.pixels("Map");
      await lab.drop({ "bad.txt": "n 4\nm 2\ntmax 5\n0 0 0\n1 0 NaN\n2 0 4\n3 0 0\n" });
      await lab.widget("Dismiss");
      await lab.idle();
      assert.ok(before.data.equals((await lab.pixels("Map")).data));
    });
  }
});
