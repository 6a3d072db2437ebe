// The page in a frame of a long page.
import assert from "node:assert/strict";
import { test } from "node:test";
import { cli } from "./support/browser.js";
import { sharedBrowser } from "./support/lab.js";
import { Visitor, serveSite } from "./support/site.js";
import { PHONE, moveFingers, pinch } from "./support/touch.js";

const { browser } = sharedBrowser();
const BLUE = 0x0072b2;
const EMBED = cli("link", "p5.2.r", "--method", "h2", "--embed").trim().replace(/^[^#]*#|^/, "#");

async function openCourse(t, { link = "", attributes = "", isSameOrigin = false, ...options }) {
  const [site, course] = [await serveSite(t), await serveSite(t)];
  course.pages["/course.html"] = `<!doctype html><meta name="viewport" content="width=device-width">
    <link rel="icon" href="data:,"><body style="margin:0;height:3000px">
    <iframe src="${isSameOrigin ? "/" : site.url}${link}" ${attributes} style="border:0;width:100%;height:700px"></iframe>`;
  const lab = await Visitor.arrive(t, await browser(), `${course.url}course.html`, options);
  await lab.ready();
  await lab.idle();
  return { lab, assertNoProblems: () => lab.assertNoProblems(site, course) };
}

const scrolled = (lab) => lab.page.evaluate(() => scrollY);
const routePixels = async (lab) => (await lab.pixels("Map")).count(BLUE);

/** Waits for the course to scroll, and takes it back to its top. */
async function courseScrolls(lab) {
  await lab.page.waitForFunction(() => scrollY > 40);
  await lab.page.waitForTimeout(600);
  await lab.page.evaluate(() => scrollTo(0, 0));
}

test("the wheel scrolls past an embed, and zooms with Ctrl", async (t) => {
  const { lab, assertNoProblems } = await openCourse(t, { link: EMBED });
  const before = await routePixels(lab);
  const corner = await lab.placeIn("Map", 0.3, 0.97);
  await lab.page.mouse.move(...corner);
  await lab.page.mouse.wheel(0, 100);
  await lab.isTold("Hold Ctrl");
  await courseScrolls(lab);
  await lab.click("Dismiss");
  await lab.page.mouse.move(...corner);
  await lab.idle();
  assert.equal(await routePixels(lab), before);

  await lab.page.keyboard.down("Control");
  for (let turns = 0; turns < 4; turns++) await lab.page.mouse.wheel(0, 100);
  await lab.page.waitForTimeout(200);
  await lab.idle();
  assert.ok((await routePixels(lab)) < before * 0.7);
  assert.equal(await scrolled(lab), 0);
  assertNoProblems();
});

test("one finger scrolls past an embed, two zoom, and a tap presses", async (t) => {
  const { lab, assertNoProblems } = await openCourse(t, { link: EMBED, ...PHONE });
  const before = await routePixels(lab);
  await moveFingers(lab, [[200, 450], [200, 250]]);
  await lab.isTold("two fingers");
  await courseScrolls(lab);
  await lab.click("Dismiss");
  await lab.idle();
  assert.equal(await routePixels(lab), before);

  await pinch(lab, "Map", 0.4);
  assert.ok((await routePixels(lab)) < before * 0.7);
  assert.equal(await scrolled(lab), 0);
  await lab.click("Run again");
  await lab.documentWhere(({ seed }) => seed === 2);
  assertNoProblems();
});

test("in a frame, a panel scrolls to its end before the course does", async (t) => {
  const { lab, assertNoProblems } = await openCourse(t, PHONE);
  const places = async () => JSON.stringify((await lab.call("widgets")).map(({ label, y }) => [label, y]));
  const swipe = () => moveFingers(lab, [[200, 610], [200, 490]]);
  const turnWheel = async () => {
    await lab.page.mouse.move(200, 600);
    await lab.page.mouse.wheel(0, 100);
    await lab.page.waitForTimeout(200);
  };
  for (const scroll of [turnWheel, swipe]) {
    const before = await places();
    await scroll();
    assert.notEqual(await places(), before);
    assert.equal(await scrolled(lab), 0);
  }
  for (let swipes = 0; (await scrolled(lab)) === 0; swipes++) {
    assert.ok(swipes < 20, "the course never scrolled");
    await swipe();
  }
  assertNoProblems();
});

test("in a frame, one finger still drags a point", async (t) => {
  const { lab } = await openCourse(t, PHONE);
  await lab.call("open", "n 5\nm 1\ntmax 50\n0 0 0\n5 5 10\n0 10 20\n10 0 5\n10 10 0\n");
  await lab.click("Edit");
  await lab.idle();
  const [x, y] = await lab.placeIn("Map");
  await moveFingers(lab, [[x, y], [x, y - 60]]);
  assert.ok((await lab.call("document")).instance.points[1].y > 6);
  assert.equal(await scrolled(lab), 0);
});

const SANDBOX = 'sandbox="allow-scripts allow-same-origin';

for (const [isSameOrigin, words] of [[true, ".svg was not saved"], [false, "No file?"]]) {
  test(`a refused download says "${words}", and gives a link that can save it`, async (t) => {
    const { lab } = await openCourse(t, { isSameOrigin, attributes: `${SANDBOX}"` });
    await lab.call("construct", { method: "h3", seed: 8 });
    await lab.choose("Export", "Map as SVG");
    await lab.isTold(words);
    await lab.click("Get the link");
    await lab.widget("Link to share");

    const own = await Visitor.arrive(t, await browser(), await lab.call("link"));
    await own.ready();
    await own.idle();
    assert.equal((await own.call("document")).seed, 8);
    assert.match((await own.download(() => own.choose("Export", "Map as SVG"))).name, /\.svg$/);
    assert.equal(await own.find("Get the link"), undefined);
  });
}

test("a frame that may download does so without a word", async (t) => {
  const { lab } = await openCourse(t, { isSameOrigin: true, attributes: `${SANDBOX} allow-downloads"` });
  assert.match((await lab.download(() => lab.choose("Export", "Map as SVG"))).bytes.toString(), /<svg/);
  assert.equal(await lab.find("Get the link"), undefined);
});

/** Takes the way on that a notice offers, and gives the document at its end. */
async function followCopiedLink(t, lab) {
  await lab.click("Copy the link");
  const link = await lab.page.waitForFunction(() => navigator.clipboard.readText());
  const own = await Visitor.arrive(t, await browser(), await link.jsonValue());
  await own.ready();
  return own.call("document");
}

const IN_SANDBOX = { attributes: `${SANDBOX}"`, permissions: ["clipboard-read", "clipboard-write"] };

test("a blocked tab says so, and offers its link", async (t) => {
  const { lab } = await openCourse(t, { ...IN_SANDBOX, link: EMBED });
  await lab.click("Open in TOP Lab");
  await lab.isTold("New tabs are blocked");
  assert.deepEqual(await followCopiedLink(t, lab), await lab.call("document"));
});

test("a tab that may open has no hold on the course", async (t) => {
  const { lab } = await openCourse(t, { link: EMBED });
  const [tab] = await Promise.all([lab.page.context().waitForEvent("page"), lab.click("Open in TOP Lab")]);
  await tab.waitForLoadState();
  assert.equal(await tab.evaluate(() => opener), null);
  assert.equal(await lab.find("Copy the link"), undefined);
});

test("a refused Print says so, and offers the view's link", async (t) => {
  const { lab } = await openCourse(t, IN_SANDBOX);
  await lab.call("open", "name,x,y,score,open,close\nHome,0,0,0,,\nMill,1,1,5,2,6\n", { name: "day", tmax: 9 });
  await lab.choose("Export", "Itinerary as Printout");
  await lab.isTold("may not print");
  assert.equal((await followCopiedLink(t, lab)).instance.name, "day");
});
