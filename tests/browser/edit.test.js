import assert from "node:assert/strict";
import { test } from "node:test";
import { sharedBrowser } from "./support/lab.js";

const withLab = sharedBrowser();

// A square of side 10 around the depots, so that a fitted map has a known scale.
const SQUARE = "n 6\nm 2\ntmax 28\n4 5 0\n0 0 10\n0 10 20\n10 10 30\n10 0 40\n6 5 0\n";

/** Opens the Edit view on a file, and gives the pixel of a place on the fitted square. */
async function openEditor(lab, file = SQUARE) {
  await lab.call("open", file, { name: "square" });
  await lab.click("Edit");
  const { x, y, width, height } = await lab.widget("Map");
  const side = Math.min(width, height);
  const scale = (side - 2 * Math.min(56, side * 0.085)) / 10;
  return (mapX, mapY) => [x + width / 2 + (mapX - 5) * scale, y + height / 2 - (mapY - 5) * scale];
}

async function settled(lab) {
  await lab.idle();
  return lab.call("document");
}

const pointsOf = async (lab) => (await lab.call("document")).instance.points;
const scoresOf = async (lab) => (await pointsOf(lab)).map((point) => point.score);

async function drag(lab, from, to, beforeRelease) {
  await lab.page.mouse.move(...from);
  await lab.page.mouse.down();
  await lab.page.mouse.move(...to, { steps: 4 });
  await lab.call("widgets");
  await beforeRelease?.();
  await lab.page.mouse.up();
}

test("routes follow a drag, which is one step of undo", () =>
  withLab(async (lab) => {
    const at = await openEditor(lab);
    await lab.type("Budget", 14);
    assert.equal((await settled(lab)).solutions[0].score, 0);
    await drag(lab, at(10, 0), at(7, 3), async () => {
      assert.equal((await settled(lab)).solutions[0].score, 40);
    });
    const moved = (await pointsOf(lab))[4];
    assert.ok(Math.hypot(moved.x - 7, moved.y - 3) < 0.05, JSON.stringify(moved));
    assert.match(`${moved.x} ${moved.y}`, /^\d(\.\d\d?)? \d(\.\d\d?)?$/);

    await lab.page.keyboard.press("Control+z");
    assert.deepEqual((await pointsOf(lab))[4], { x: 10, y: 0, score: 40 });
    await lab.page.keyboard.press("Control+Shift+z");
    assert.deepEqual((await pointsOf(lab))[4], moved);
    await lab.click("Build");
    await lab.page.keyboard.press("Control+z");
    await lab.page.keyboard.press("Control+z");
    assert.equal((await lab.widget("Budget")).value, "28");
    await lab.page.keyboard.press("Control+y");
    assert.equal((await lab.widget("Budget")).value, "14");
  }));

test("points are added, boxed, rescored and deleted, and survive a new instance", () =>
  withLab(async (lab) => {
    const at = await openEditor(lab);
    await lab.click("Re-solve as I edit");
    await lab.click("Add");
    await lab.page.mouse.click(...at(5, 9));
    assert.deepEqual(await scoresOf(lab), [0, 10, 20, 30, 40, 0, 10]);
    await lab.click("Select");
    await drag(lab, at(-0.5, 10.5), at(6, 8));
    await lab.type("Score", 7);
    assert.deepEqual(await scoresOf(lab), [0, 10, 7, 30, 40, 0, 7]);
    await lab.page.keyboard.press("Delete");
    assert.deepEqual(await scoresOf(lab), [0, 10, 30, 40, 0]);
    await lab.click("Routes end at the start");
    await lab.click("Delete");
    await lab.page.mouse.click(...at(0, 0));
    assert.deepEqual(await scoresOf(lab), [0, 30, 40]);

    await lab.choose("New instance…", "Generate");
    assert.equal((await pointsOf(lab)).length, 40);
    await lab.click("Undo");
    await lab.click("Solve");
    assert.deepEqual((await settled(lab)).solutions[0].score, 70);
  }));

test("the table reaches the last of 20,000 points", () =>
  withLab(async (lab) => {
    await lab.click("Edit");
    await lab.click("Re-solve as I edit");
    await lab.click("Table of points");
    await lab.click("New instance…");
    await lab.type("Number of points", 20000);
    await lab.click("Generate");
    await lab.type("Find a point by number or name", 19999);
    await lab.type("Name of point 19999", "Café %s ##1");
    await lab.type("X of point 19999", 1.25);
    const point = (await pointsOf(lab))[19998];
    assert.deepEqual([point.name, point.x], ["Café %s ##1", 1.25]);
    assert.ok((await lab.call("widgets")).length < 150, "only rows in sight are laid out");
  }));

test("a geographic map stays still under a drag", () =>
  withLab(async (lab) => {
    const points = [[0, 50], [0, 60], [-5, 55], [5, 55]].map(([x, y]) => ({ x, y, score: 5 }));
    const instance = { vehicles: 1, tmax: 1, start: 1, end: 1, metric: "great-circle", points };
    const at = await openEditor(lab, JSON.stringify({ format: "toplab", version: 1, instance }));
    const corner = async () => {
      await lab.idle();
      const [x, y] = at(5, 0.6);
      return lab.page.screenshot({ clip: { x: x - 60, y, width: 120, height: 50 } });
    };
    await drag(lab, at(5, 10), at(7, 9.5), async () => {
      const before = await corner();
      await lab.page.mouse.move(...at(7, 7), { steps: 3 });
      assert.ok(before.equals(await corner()));
    });
    const { x, y } = (await pointsOf(lab))[1];
    // Two tenths of the map's 10 degrees of latitude, eastwards at 55 degrees north.
    assert.ok(Math.hypot(x - 2 / Math.cos((55 * Math.PI) / 180), y - 57) < 0.06, `${x} ${y}`);
  }));

test("own routes are drawn, compared, and checked after an edit", () =>
  withLab(async (lab) => {
    const at = await openEditor(lab);
    const routes = async () => (await settled(lab)).solutions[0].routes;
    await lab.click("Draw routes");
    for (const place of [at(0, 0), at(0, 10), at(10, 10)]) await lab.page.mouse.click(...place);
    assert.deepEqual(await routes(), [[1, 2, 3, 6], []], "the third point is out of reach");
    await lab.click("Next vehicle");
    await lab.choose("Add a stop", "Point 4");
    await lab.page.mouse.click(...at(10, 0));
    await lab.click("Remove stop 1");
    assert.deepEqual((await routes())[1], [1, 5, 6]);
    await lab.click("Undo");

    await lab.click("Compare with the methods");
    const { solutions } = await settled(lab);
    assert.deepEqual(solutions.map((each) => each.method), ["by hand", "h1", "h2", "h3", "h4", "h5", "auto"]);
    assert.deepEqual([solutions[0].score, solutions[6].score], [100, 100]);
    await lab.click("Nearest neighbour (H2)");
    assert.equal((await settled(lab)).solutions[0].method, "h2");
    await lab.click("Back to my routes");
    await lab.type("Vehicles", 1);
    assert.deepEqual((await settled(lab)).solutions[0].violations, ["There are 2 routes, but only 1 vehicle."]);
  }));

test("a finger drags points and draws routes on a phone", () =>
  withLab({ viewport: { width: 390, height: 844 }, hasTouch: true }, async (lab) => {
    const at = await openEditor(lab);
    const session = await lab.page.context().newCDPSession(lab.page);
    const touch = (type, ...places) =>
      session.send("Input.dispatchTouchEvent", { type, touchPoints: places.map(([x, y]) => ({ x, y })) });
    await touch("touchStart", at(0, 0));
    for (const step of [1, 2]) await touch("touchMove", at(step, step));
    await lab.idle();
    await touch("touchEnd");
    const { x, y } = (await pointsOf(lab))[1];
    assert.ok(Math.hypot(x - 2, y - 2) < 0.15, `${x} ${y}`);
    await lab.click("Draw your own routes");
    await lab.page.touchscreen.tap(...at(2, 2));
    await lab.click("Draw Route 2");
    await lab.page.touchscreen.tap(...at(10, 0));
    assert.equal((await settled(lab)).solutions[0].score, 50);
  }));
