import assert from "node:assert/strict";
import { test } from "node:test";
import { cli, cliJson } from "./support/browser.js";
import { sharedBrowser } from "./support/lab.js";
import { PHONE, swipeTo } from "./support/touch.js";

const withLab = sharedBrowser();

test("routes come in live on all cores, Stop keeps them, and Continue goes on", () =>
  withLab(async (lab) => {
    await lab.click("Optimise");
    await lab.type("Seconds", 600);
    await lab.click("Optimise");
    const live = await lab.documentWhere((found) => found.solutions[0]?.score > 0 && found.iterations > 0);
    assert.equal(live.workers, await lab.page.evaluate(() => navigator.hardwareConcurrency));
    await lab.click("Stop");
    const stopped = await lab.documentWhere((found) => found.stopped);
    assert.ok(stopped.solutions[0].score >= live.solutions[0].score);
    await lab.idle();
    assert.ok((await lab.pixels("Score over time")).count(0x3554d1) > 10, "the curve is drawn");

    await lab.type("Seconds", 0.3);
    await lab.click("Continue");
    await lab.documentWhere((found) => found.iterations > stopped.iterations);
    await lab.idle();
    const continued = await lab.call("document");
    assert.deepEqual(continued.history.slice(0, stopped.history.length), stopped.history);
    assert.ok(continued.seconds >= stopped.seconds + 0.3 && !continued.stopped);
    assert.ok(continued.solutions[0].score >= stopped.solutions[0].score);
  }));

test("the page and the command line give the same routes", () =>
  withLab(async (lab) => {
    await lab.call("open", "p6.2.l");
    for (const [method, iterations] of [["auto", 3000], ["h6+scatter", 90]]) {
      const page = await lab.call("solve", { method, iterations, seed: 5, workers: 2 });
      const flags = ["--method", method, "--iterations", iterations, "--seed", 5, "--threads", 2];
      assert.deepEqual(page.solutions, cliJson("solve", "p6.2.l", ...flags).solutions);
    }
    await assert.rejects(lab.call("solve", { seconds: 1, iterations: 1 }), /not both/);
    const replaced = assert.rejects(lab.call("solve", { seconds: 600 }), /instance was changed/);
    await lab.widget("Stop");
    await lab.call("open", "teach-12");
    await replaced;
  }));

test("exact proves a small instance at once", () =>
  withLab(async (lab) => {
    await lab.call("open", "teach-12");
    await lab.click("Optimise");
    await lab.click("Exact");
    await lab.click("Optimise");
    const proven = await lab.documentWhere((found) => found.optimal);
    assert.deepEqual([proven.solutions[0].method, proven.solutions[0].score], ["exact", 94]);
    await lab.page.getByText("Optimal: no solution scores more.").first().waitFor({ state: "attached" });
    const programme = await lab.download(() => lab.choose("Export", "Instance as LP"));
    assert.equal(programme.bytes.toString(), cli("convert", "teach-12", "--to", "lp"));
  }));

test("scatter search shows its reference set changing", () =>
  withLab(async (lab) => {
    await lab.click("Optimise");
    await lab.click("Scatter search");
    await lab.choose("Heuristic", "Random (H1)");
    await lab.type("Seconds", 600);
    await lab.click("Optimise");
    const first = await lab.documentWhere((found) => found.reference_set);
    assert.equal(first.method, "h1+scatter");
    const { data } = await lab.pixels("Diversity matrix");
    for (let tries = 0; data.equals((await lab.pixels("Diversity matrix")).data); tries++) {
      assert.ok(tries < 50, "the matrix never changed");
    }
    await lab.click("Stop");
    await lab.idle();
    const best = await lab.pixels("Map");
    await lab.click("Member 10");
    await lab.idle();
    assert.ok(!best.data.equals((await lab.pixels("Map")).data), "the member is on the map");
  }));

test("Improve works in place in Population and Compare", () =>
  withLab(async (lab) => {
    const improved = cliJson("construct", "p5.3.r", "--method", "h2+improve", "--runs", 51).solutions;
    await lab.click("Population");
    await lab.click("Improve every run");
    assert.deepEqual((await lab.documentWhere((found) => found.solutions[0]?.method === "h2+improve")).solutions, improved);

    await lab.click("Compare");
    await lab.call("compare", { methods: "h2,h1" });
    await lab.click("Box plots");
    await lab.click("Improve");
    await lab.page.getByText(/^Improved to \d+$/).waitFor({ state: "attached" });
    await lab.click("Local search");
    await lab.click("Run the comparison");
    const { results } = await lab.documentWhere((found) => found.results[1]?.method === "h1+improve");
    assert.deepEqual(results[0].scores, improved.map(({ score }) => score));
  }));

test("Improve and scatter search follow a heuristic in Build", () =>
  withLab(async (lab) => {
    const solutionBy = (method) => cliJson("construct", "p5.3.r", "--method", method).solutions[0];
    const routesBy = (method) => solutionBy(method).routes;
    await lab.click("Improve");
    const improved = await lab.documentWhere((found) => found.solutions[0]?.method === "h2+improve");
    assert.deepEqual(improved.solutions[0].routes, routesBy("h2+improve"));
    const gain = `Improved from ${solutionBy("h2").score} to ${improved.solutions[0].score}.`;
    await lab.page.getByText(gain).waitFor({ state: "attached" });
    await lab.click("Improve");
    await lab.documentWhere((found) => found.solutions[0]?.method === "h2");
    await lab.click("More options");
    await lab.page.mouse.wheel(0, 2000);
    await lab.idle();
    await lab.click("Start a scatter search");
    const scattered = await lab.documentWhere((found) => found.solutions[0]?.method === "h2+scatter");
    assert.deepEqual(scattered.solutions[0].routes, routesBy("h2+scatter"));
  }));

test("a phone lists why each point is unvisited", () =>
  withLab(PHONE, async (lab) => {
    await lab.call("open", "teach-12");
    await lab.call("solve", { method: "exact" });
    const explained = cli("solve", "teach-12", "--method", "exact", "--explain");
    const [, label, reason] = explained.match(/^(Point \d+) \(score \d+\)\. (.*cheapest detour.*)$/m);
    await swipeTo(lab, "Unvisited");
    await lab.click("Unvisited");
    await swipeTo(lab, label);
    assert.equal((await lab.widget(label)).value, reason);
    const before = await lab.pixels("Map");
    await lab.click(label);
    await lab.idle();
    assert.ok(!before.data.equals((await lab.pixels("Map")).data), "its detour is on the map");
  }));
