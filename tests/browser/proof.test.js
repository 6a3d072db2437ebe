import assert from "node:assert/strict";
import { test } from "node:test";
import { cliJson } from "./support/browser.js";
import { sharedBrowser } from "./support/lab.js";

const withLab = sharedBrowser();

const countCompilations = (context) =>
  context.addInitScript(() => {
    const { compileStreaming } = WebAssembly;
    window.compilations = 0;
    WebAssembly.compileStreaming = (response) => {
      window.compilations++;
      return compileStreaming(response);
    };
  });

test("one button after a search proves the optimum, and only then is the LP solver unpacked", () =>
  withLab({ prepare: countCompilations }, async (lab) => {
    await lab.call("open", "p6.2.l", { tmax: 17.5, vehicles: 4 });
    const searched = await lab.call("solve", { iterations: 2000 });
    assert.deepEqual([searched.optimal, searched.upper_bound], [false, null]);
    assert.equal(await lab.page.evaluate(() => window.compilations), 1);

    await lab.click("Prove how good it is");
    await lab.idle();
    const proven = await lab.call("document");
    assert.deepEqual([proven.optimal, proven.upper_bound], [true, proven.solutions[0].score]);
    assert.equal(await lab.page.evaluate(() => window.compilations), 2);
    assert.equal(await lab.find("Prove for longer"), undefined);
  }));

test("Stop keeps the bound, which a link carries", () =>
  withLab(async (lab) => {
    await lab.call("open", "p5.3.r", { tmax: 38 });
    await lab.call("solve", { seconds: 0.2 });
    await lab.click("Exact");
    await lab.type("Seconds", 600);
    await lab.click("Continue");
    await lab.documentWhere((found) => found.upper_bound > 0);
    await lab.click("Stop");
    const stopped = await lab.documentWhere((found) => found.stopped);
    assert.ok(stopped.upper_bound > stopped.solutions[0].score);
    await lab.page.getByText(/At most [\d.]+% below the optimum/).first().waitFor({ state: "attached" });

    const link = await lab.call("link");
    await lab.call("open", "teach-12");
    await lab.page.goto("about:blank");
    await lab.page.goto(link);
    await lab.idle();
    assert.equal((await lab.call("document")).upper_bound, stopped.upper_bound);
  }));

test("the page proves what the command line proves", () =>
  withLab(async (lab) => {
    await lab.call("open", "p5.4.r", { tmax: 16 });
    const page = await lab.call("solve", { method: "exact", iterations: 200_000 });
    const native = cliJson("solve", "p5.4.r", "--tmax", 16, "--method", "exact", "--iterations", 200_000);
    assert.deepEqual([page.optimal, page.upper_bound], [true, native.upper_bound]);
  }));
