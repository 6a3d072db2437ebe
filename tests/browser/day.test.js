import assert from "node:assert/strict";
import { test } from "node:test";
import { zipOf } from "../bench/support/formats.js";
import { sharedBrowser } from "./support/lab.js";
import { shownText } from "./support/sharing.js";
import { PHONE, swipeTo } from "./support/touch.js";

const withLab = sharedBrowser();

// The tower and the ferry lie 2 km apart, and each must be reached at about 10:00.
const SIGHTS = [
  ["Hotel", 46.0, 14.0, 0, 0],
  ["Tower", 46.009, 14.0, 9, 30, { hour: 10 }, { hour: 10.25 }],
  ["Ferry", 45.991, 14.0, 2, 30, { hour: 10 }, { hour: 10.25 }],
  ["Museum", 46.004, 14.012, 8, 90, { hour: 11 }, { hour: 16 }],
  ["Market", 46.002, 13.992, 4, 20, { hour: 9 }, { hour: 12 }],
  ["Café", 45.996, 14.009, 1, 45, { hour: 12.5 }, { hour: 14 }, "yes"],
];

function workbookOfSights() {
  const cell = (value) => {
    if (typeof value === "string") return `<c t="inlineStr"><is><t>${value}</t></is></c>`;
    return typeof value === "number" ? `<c><v>${value}</v></c>` : `<c s="1"><v>${value.hour / 24}</v></c>`;
  };
  const titles = ["Name", "Lat", "Lon", "Score", "Visit (min)", "Opens", "Closes", "Must see"];
  const rows = [titles, ...SIGHTS].map((row) => `<row>${row.map(cell).join("")}</row>`);
  const link = (id, type) => `<Relationship Id="${id}" Type="relationships/${type}" Target="${id}.xml"/>`;
  return zipOf({
    "xl/workbook.xml": '<workbook><sheets><sheet name="Sights" r:id="sheet"/></sheets></workbook>',
    "xl/_rels/workbook.xml.rels": `<Relationships>${link("sheet", "worksheet")}${link("styles", "styles")}</Relationships>`,
    "xl/styles.xml": '<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="20"/></cellXfs></styleSheet>',
    "xl/sheet.xml": `<worksheet><sheetData>${rows.join("")}</sheetData></worksheet>`,
  });
}

/** The names of the stops that the first route has now. */
async function stopsOf(lab) {
  await lab.idle();
  const { instance, solutions } = await lab.call("document");
  return solutions[0].routes[0].map((point) => instance.points[point - 1].name);
}

/** A stop's row in the list that is in sight, whatever its number. */
async function rowOf(lab, name) {
  await lab.idle();
  return (await lab.call("widgets")).findLast(({ label }) => label.endsWith(`. ${name}`));
}

async function press(lab, label) {
  await swipeTo(lab, label);
  await lab.click(label);
  await lab.idle();
}

test("a day is planned from a workbook with opening hours, by taps on a phone", () =>
  withLab({ ...PHONE, permissions: ["clipboard-read", "clipboard-write"] }, async (lab) => {
    const choosing = lab.page.waitForEvent("filechooser");
    await lab.choose("Instance", "Open files");
    await (await choosing).setFiles({ name: "sights.xlsx", mimeType: "application/zip", buffer: workbookOfSights() });
    await lab.click("Open instance");
    await lab.shows("sights");
    const planned = await stopsOf(lab);
    assert.deepEqual(planned.toSorted(), ["Café", "Hotel", "Hotel", "Market", "Museum", "Tower"]);

    // Ten past ten, in a day of eight hours from nine.
    await lab.click("Timeline of the routes", 0.19, 0.15);
    await shownText(lab, "10:00 to 10:30");
    await lab.click("Require");
    await lab.idle();
    await lab.click("Close the card");

    await lab.click("Details ↓");
    await press(lab, "Unvisited");
    await swipeTo(lab, "Point 3 (Ferry)");
    assert.match((await lab.widget("Point 3 (Ferry)")).value, /closes at 10:15/);
    await lab.click("Point 3 (Ferry)");
    await lab.click("Require");
    await shownText(lab, "No valid routes exist");
    assert.equal((await lab.call("document")).optimal, false);
    assert.equal((await lab.call("document")).solutions[0].missed.length, 1);
    await lab.click("Exclude");
    assert.deepEqual(await stopsOf(lab), planned);
    await lab.click("Close the card");

    await lab.click("Itinerary");
    assert.equal((await rowOf(lab, "Tower")).value.split(",")[0], "10:00 to 10:30");
    await lab.click("Copy as text");
    await shownText(lab, "Copied.");
    assert.match(await lab.page.evaluate(() => navigator.clipboard.readText()), /10:00 to 10:30 +\d\. Tower/);

    await lab.type("Date", "2027-05-31");
    const calendar = await lab.download(() => lab.click("Calendar file"));
    assert.equal(calendar.name, "sights-2027-05-31.ics");
    assert.match(String(calendar.bytes), /DTSTART:20270531T100000\r\nDTEND:20270531T103000\r\nSUMMARY:\d\. Tower\r\n/);

    await lab.page.evaluate(() => (window.print = () => (window.wasPrinted = true)));
    await lab.click("Print");
    await lab.page.waitForFunction(() => window.wasPrinted);
    await lab.page.emulateMedia({ media: "print" });
    assert.match(await lab.page.locator("body").innerText(), /10:00 to 10:30\s+\d\. Tower/);
    assert.equal(await lab.page.locator("#canvas").isVisible(), false);
  }));

test("rules are set and lifted in the editor, and last through a reload", () =>
  withLab(async (lab) => {
    const instanceNow = async () => (await lab.idle(), (await lab.call("document")).instance);
    await lab.call("open", "teach-12");
    await lab.click("Edit");
    const plain = await instanceNow();
    assert.equal(await lab.find("Timeline of the routes"), undefined);

    await lab.type("Find a point by number or name", 4);
    await lab.click("Rules");
    await lab.type("Opens", 60);
    await lab.type("Closes", 50);
    await shownText(lab, "cannot close at 50, before it opens at 60");
    await lab.click("Dismiss");
    await lab.type("Closes", 70);
    await lab.click("Require");
    await lab.click("Deselect");
    await lab.click("Routes end anywhere");
    const ruled = await instanceNow();
    assert.deepEqual(ruled.points[3], { ...plain.points[3], open: 60, close: 70, required: true });
    assert.equal(ruled.end, null);
    const [solution] = (await lab.call("document")).solutions;
    assert.ok(solution.violations.length === 0 && solution.routes.flat().includes(4));

    await lab.page.reload();
    await lab.widget("Timeline of the routes");
    assert.deepEqual(await instanceNow(), ruled);
    await lab.type("Find a point by number or name", 4);
    await lab.click("Require");
    for (const label of ["Opens", "Closes"]) await lab.type(label, " ");
    assert.deepEqual((await instanceNow()).points[3], plain.points[3]);
    assert.equal(await lab.find("Timeline of the routes"), undefined);
  }));

test("the timeline and the map light up together, and the curve has a tab", () =>
  withLab(async (lab) => {
    const INK = 0x1a1f2b;
    await lab.call("open", "town-day");
    await lab.call("solve", { method: "exact" });
    const inkOf = async (label) => (await lab.idle(), (await lab.pixels(label)).count(INK));
    const [onMap, inTimeline] = [await inkOf("Map"), await inkOf("Timeline of the routes")];
    // Every lunch covers 13:30, which is nine sixteenths of the day.
    await lab.page.mouse.move(...(await lab.placeIn("Timeline of the routes", 0.555, 0.15)));
    assert.ok((await inkOf("Map")) > onMap + 30, "the point is ringed");
    await lab.click("Timeline of the routes", 0.555, 0.15);
    assert.equal((await lab.widget("Require")).value, "on");
    await lab.click("Close the card");
    await lab.page.mouse.move(...(await lab.placeIn("Map", 0.636, 0.306)));
    assert.ok((await inkOf("Timeline of the routes")) > inTimeline + 100, "the visit is outlined");

    await lab.call("solve", { method: "scatter", iterations: 3 });
    await lab.widget("Curve");
    assert.equal(await lab.find("Score over time"), undefined);
    await lab.click("Curve");
    await lab.widget("Score over time");
  }));
