// A seeded user who does anything, at any moment. TOPLAB_ACTIONS and TOPLAB_SEED set a longer run.
import assert from "node:assert/strict";
import { test } from "node:test";
import { sharedBrowser } from "./support/lab.js";

const withLab = sharedBrowser();
const ACTIONS = Number(process.env.TOPLAB_ACTIONS ?? 200);
const ROUND = 100;
const ROUNDS_PAINTED = 2;

let state = Number(process.env.TOPLAB_SEED ?? 1);
const share = () => (state = (state * 48271 + 11) % 2147483647) / 2147483647;
const pick = (choices) => choices[Math.floor(share() * choices.length)];

const KEYS = ["Tab", "Enter", "Space", "Escape", "Escape", "Delete", "Control+z", "Control+y", "ArrowLeft", "ArrowRight", "ArrowDown", "Home", "End"];
const TYPED = ["0", "1", "2", "7", "40", "0.5", "-1", "1e99", "", "%s%n##é"];
const FILES = [
  { "two.txt": "n 2\nm 3\ntmax 5\n0 0 0\n1 1 0\n" },
  { "same.txt": "n 5\nm 2\ntmax 0\n1 1 0\n1 1 4\n1 1 0\n1 1 9\n1 1 0\n" },
  { "broken.txt": "n 9\nm 2\ntmax 5\n0 0 0\n1 NaN 3\n" },
  { "places.csv": "name,lat,lon,score\nHôtel,48.85,2.35,0\nMusée,48.86,2.34,9\nParc,48.84,2.33,4\n" },
  { "routes.txt": "1 2 3 2\n1 99\n" },
];
const INSTANCES = ["teach-12", "p6.2.a", "p5.4.k", "corridor-80", "uniform-1000"];
const VIEWS = ["Build", "Population", "Compare", "Optimise", "Edit"];

const placeIn = ({ x, y, width, height }) => [x + width * (0.05 + 0.9 * share()), y + height * (0.05 + 0.9 * share())];

async function act(lab) {
  const { mouse, keyboard } = lab.page;
  const widgets = await lab.call("widgets");
  const picture = pick(widgets.filter(({ role }) => role === "picture")) ?? pick(widgets);
  const luck = share();
  if (luck < 0.55) {
    const widget = pick(widgets);
    await mouse.click(...placeIn(widget));
    if (widget.role === "field") await keyboard.type(`${pick(TYPED)}\n`);
    return `click ${widget.label}`;
  }
  if (luck < 0.62) {
    const tab = pick(widgets.filter(({ label }) => VIEWS.includes(label))) ?? picture;
    await mouse.click(...placeIn(tab));
    return `click ${tab.label}`;
  }
  if (luck < 0.8) {
    await mouse.move(...placeIn(picture));
    await mouse.down();
    if (luck < 0.7) await mouse.move(...placeIn(picture));
    await mouse.up();
    return `press on ${picture.label}`;
  }
  if (luck < 0.84) return mouse.wheel(0, pick([-300, 300])).then(() => "wheel");
  const [key, file, name] = [pick(KEYS), pick(FILES), pick(INSTANCES)];
  if (luck < 0.96) return keyboard.press(key).then(() => key);
  if (luck < 0.98) return lab.drop(file).then(() => `drop ${Object.keys(file)}`);
  await lab.page.evaluate((name) => void toplab.open(name).catch(() => {}), name);
  return `open ${name}`;
}

/** Runs in the page. Checks, apart from the product's validator, what is shown as valid. */
async function faultOnScreen() {
  const { instance, solutions = [] } = await toplab.document();
  for (const { routes, score, violations } of solutions.slice(0, 5)) {
    if (violations.length > 0) continue;
    const at = (stop) => instance.points[stop - 1];
    const visits = routes.flatMap((route) => route.slice(1, instance.end === null ? undefined : -1));
    if (new Set(visits).size < visits.length) return "a point is visited twice";
    if (routes.filter((route) => route.length > 0).length > instance.vehicles) return "too many routes";
    const total = visits.reduce((sum, stop) => sum + at(stop).score, 0);
    if (Math.abs(total - score) > 1e-9 * score) return `a score of ${total} is shown as ${score}`;
    const leg = (from, to) => Math.hypot(at(from).x - at(to).x, at(from).y - at(to).y);
    const lengthOf = (route) => route.slice(1).reduce((sum, stop, index) => sum + leg(route[index], stop), 0);
    const isPlain = instance.metric === "euclidean" && !instance.speed;
    if (isPlain && routes.some((route) => lengthOf(route) > instance.tmax * (1 + 2e-9))) return "over budget";
  }
  return document.querySelector("#notices").textContent.match(/Something went wrong.*|.*worker failed.*/)?.[0];
}

/** Runs in the page. Software graphics would take most of a long run's time. The product still lays every frame out. */
function stopPainting() {
  for (const call of ["clear", "drawElements", "drawArrays"]) WebGL2RenderingContext.prototype[call] = () => {};
}

/** The instance, and in Optimise its best score and the routes on the map. */
async function standing(lab) {
  const { busy } = await lab.call("status");
  const { instance, solutions, history, best_score: higher } = await lab.call("document");
  const showsBest = !busy && higher === undefined && history !== undefined && solutions.length > 0;
  return { instance: JSON.stringify(instance), best: showsBest ? solutions[0] : undefined };
}

/** Only a change of the instance or Start afresh may lower the best, and undo must bring it back. */
async function checkBestRoutes(lab, action, earlier) {
  const now = await standing(lab);
  // A key may press whichever button has the focus.
  if (/Start afresh|Enter|Space/.test(action)) return now;
  if (now.instance === earlier.instance) {
    if (now.best && earlier.best) assert.ok(now.best.score >= earlier.best.score, `${action} lowered the best score`);
    return now.best ? { ...now, isFresh: true } : { ...earlier, isFresh: false };
  }
  if (!earlier.isFresh || !now.instance || action.startsWith("Control")) return now;
  await lab.page.keyboard.press("Control+z");
  await lab.call("widgets");
  const undone = await standing(lab);
  if (undone.instance === earlier.instance && undone.best) {
    assert.deepEqual(undone.best, earlier.best, `undoing ${action} gave other routes`);
  }
  return undone;
}

test(`${ACTIONS} random actions cause no crash, no invalid or lost solution and no growth of memory`, (t) =>
  withLab({ viewport: { width: 1100, height: 640 } }, async (lab) => {
    lab.page.on("filechooser", () => {});
    const history = [];
    const megabytes = [];
    await lab.call("solve", { iterations: 300 });
    let earlier = { ...(await standing(lab)), isFresh: true };
    for (let done = 1; done <= ACTIONS; done++) {
      history.push(await act(lab));
      const fault = lab.problems[0] ?? (await lab.page.evaluate(faultOnScreen));
      assert.equal(fault, undefined, `${fault}, at action ${done}, after: ${history.slice(-12).join("; ")}`);
      earlier = await checkBestRoutes(lab, history.at(-1), earlier);
      if (done % ROUND !== 0) continue;
      if (done === ROUNDS_PAINTED * ROUND) await lab.page.evaluate(stopPainting);
      for (let presses = 0; presses < 3; presses++) await lab.page.keyboard.press("Escape");
      await lab.page.evaluate(() => void toplab.open("teach-12").catch(() => {}));
      earlier = await standing(lab);
      megabytes.push((await lab.call("status")).bytes / 2 ** 20);
    }
    t.diagnostic(`MB in use after each ${ROUND} actions: ${megabytes.map((size) => size.toFixed(1)).join(" ")}`);
    // Results and the undo history come and go, so the lowest levels are compared.
    const [early, late] = [megabytes.slice(0, megabytes.length / 2), megabytes.slice(megabytes.length / 2)];
    assert.ok(Math.min(...late) < Math.min(...early) + 8);
  }));
