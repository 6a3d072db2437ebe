import assert from "node:assert/strict";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import test from "node:test";
import { cliJson, root } from "./support/browser.js";
import { sharedBrowser } from "./support/lab.js";

const withLab = sharedBrowser();

// As a French spreadsheet copies it: tabs and decimal commas.
const CELLS = [
  "Lieu\tLatitude\tLongitude\tScore\tVisit (min)",
  "Gare du Nord\t48,8809\t2,3553\t0\t",
  "Musée d’Orsay\t48,86\t2,3266\t9\t90",
  "Île Saint-Louis\t48,8517\t2,3567\t4\t30",
  "Sacré-Cœur\t48,8867\t2,3431\t7\t40",
  "=Opéra ##1 %s <b>\t48,872\t2,3316\t5\t30",
].join("\r\n");
const LINE_OF_FOUR = "n 4\nm 2\ntmax 5\n0 0 0\n1 0 3\n2 0 4\n3 0 0\n";

const exported = async (lab, row) => (await lab.download(() => lab.choose("Export", row))).bytes.toString();

async function chooseFiles(lab, menu, row, files) {
  const choosing = lab.page.waitForEvent("filechooser");
  await lab.choose(menu, row);
  await (await choosing).setFiles(files);
}

test("a sheet of several megabytes is read by a worker, and opens with an answer that was given at the last moment", () =>
  withLab(async (lab) => {
    const row = (index) => `P${index},${index % 31},${index >> 5},2,${"n".repeat(10_000)}\n`;
    await lab.drop({ "long.csv": `name,x,y,score,notes\n${Array.from({ length: 300 }, (_, index) => row(index)).join("")}` });
    await lab.widget("Open instance");
    await lab.idle();
    await lab.type("Budget", 77);
    await lab.click("Open instance");
    await lab.shows("long");
    const { tmax, points } = (await lab.call("document")).instance;
    assert.deepEqual([tmax, points.length, points[299].name], [77, 300, "P299"]);
  }));

test("the worker that read a large file is ended only after a rest, and another takes its place", () =>
  withLab(async (lab) => {
    await lab.idle();
    await lab.page.evaluate(() => {
      const { postMessage, terminate } = Worker.prototype;
      Worker.prototype.postMessage = function (...order) {
        this.addEventListener("message", () => (this.heardAt = performance.now()), { capture: true });
        postMessage.apply(this, order);
      };
      Worker.prototype.terminate = function () {
        window.restedMs = performance.now() - this.heardAt;
        terminate.call(this);
      };
    });
    await lab.drop({ "padded.txt": LINE_OF_FOUR + `${" ".repeat(999)}\n`.repeat(10_000) });
    await lab.shows("padded");
    await lab.page.waitForFunction(() => window.restedMs !== undefined);
    assert.ok((await lab.page.evaluate(() => window.restedMs)) > 4000);
    await lab.drop({ "line.txt": LINE_OF_FOUR.replace("2 0 4", "2 0 6") });
    await lab.shows("line");
    assert.equal((await lab.call("document")).solutions[0].score, 9);
  }));

test("pasted places are previewed, solved, edited, restored by undo, and exported with their names", () =>
  withLab({ permissions: ["clipboard-read", "clipboard-write"] }, async (lab) => {
    await lab.click("Map", 0.02, 0.02);
    await lab.page.evaluate((cells) => navigator.clipboard.writeText(cells), CELLS);
    await lab.page.keyboard.press("Control+V");
    assert.equal((await lab.widget("Column 2")).value, "Latitude");
    await lab.type("Name of the instance", "Journée à Paris");
    await lab.type("Speed in km/h, or 0", "4.5");
    await lab.type("Budget in hours", 9);
    await lab.click("Open instance");
    await lab.shows("Journée à Paris");

    const { instance } = await lab.call("document");
    assert.deepEqual([instance.metric, instance.tmax, instance.speed], ["great-circle", 9, 4.5]);
    assert.deepEqual(instance.points[1], { x: 2.3266, y: 48.86, score: 9, duration: 1.5, name: "Musée d’Orsay" });

    const solved = await lab.call("document");
    assert.deepEqual([solved.optimal, solved.solutions[0].score], [true, 9 + 4 + 7 + 5]);

    await lab.click("Edit");
    await lab.click("Table of points");
    await lab.type("Score of point 2", 50);
    assert.equal((await lab.call("document")).instance.points[1].score, 50);
    await lab.click("Undo");
    assert.deepEqual((await lab.call("document")).instance.points, instance.points);
    await lab.click("Build");
    await lab.idle();

    assert.match(await exported(lab, "Routes as GPX"), /<rtept [^>]+><name>=Opéra ##1 %s &lt;b&gt;</);
    const csv = await exported(lab, "Instance as CSV");
    assert.match(csv, /^\uFEFFname,latitude,longitude.*\n'=Opéra/s);
    const again = await lab.call("open", csv, { name: "again" });
    assert.deepEqual(again.instance.points, instance.points);
  }));

test("the instances of a zip stay after a reload until removed, and bad files change nothing", () =>
  withLab(async (lab) => {
    await chooseFiles(lab, "Instance", "Open files", path.join(root, "tests/fuzz/seeds/archive/set.zip"));
    await lab.shows("classic");
    await lab.drop({ "bad.txt": LINE_OF_FOUR.replace("1 0 3", "1 0 NaN") });
    await lab.page.getByText(/bad.txt: Line 5/).first().waitFor({ state: "attached" });
    await lab.shows("classic");

    const reload = async () => {
      await lab.page.reload();
      await lab.page.evaluate(() => toplab.ready);
      await lab.click("Instance");
    };
    await reload();
    await lab.click("Remove classic");
    await lab.click("chao");
    await lab.shows("chao");
    await reload();
    await lab.widget("Remove chao");
    assert.equal(await lab.find("Remove classic"), undefined);
  }));

test("a matrix of megabytes is autosaved and stored in parts, and comes back whole", () =>
  withLab(async (lab) => {
    const size = 700;
    const points = Array.from({ length: size }, (_, index) => index);
    // Trips with a pattern would pack into a few kilobytes.
    const trip = (from, to) => 1000 + (Math.floor(Math.abs(Math.sin((from + 1) * (to + 1))) * 1e9) % 2999);
    const row = (from) => points.map((to) => (from === to ? 0 : trip(from, to))).join(" ");
    const head = `TYPE : OP\nDIMENSION : ${size}\nCOST_LIMIT : 5000\nEDGE_WEIGHT_TYPE : EXPLICIT\nEDGE_WEIGHT_FORMAT : FULL_MATRIX`;
    const scores = points.map((index) => `${index + 1} ${index % 30}`).join("\n");
    await lab.drop({ "listed.oplib": `${head}\nEDGE_WEIGHT_SECTION\n${points.map(row).join("\n")}\nNODE_SCORE_SECTION\n${scores}\nEOF\n` });
    await lab.click("Open instance");
    await lab.shows("listed");
    await lab.idle();
    await lab.page.waitForFunction(() => Object.values(localStorage).some((record) => record.length > 500_000));
    const instanceText = async () => JSON.stringify((await lab.call("document")).instance);
    const opened = await instanceText();
    assert.ok(opened.length > 2 ** 21);

    await lab.page.reload();
    await lab.page.evaluate(() => toplab.ready);
    assert.equal(await instanceText(), opened);
    await lab.call("open", LINE_OF_FOUR, { name: "line" });
    await lab.choose("Instance", "listed");
    await lab.shows("listed");
    assert.equal(await instanceText(), opened);
  }));

test("a folder of answers, dropped or picked, gives a table, and the chosen one is drawn", async (context) => {
  const folder = mkdtempSync(path.join(tmpdir(), "toplab-class-"));
  context.after(() => rmSync(folder, { recursive: true }));
  const files = { "task.txt": LINE_OF_FOUR, "ana.txt": "1 2 3 4", "ben.txt": "1 2 4\n1 2 3 4", "cy.txt": "1 two 4" };
  for (const [name, text] of Object.entries(files)) writeFileSync(path.join(folder, name), text);
  await withLab(async (lab) => {
    const devTools = await lab.page.context().newCDPSession(lab.page);
    const data = { items: [], files: [folder], dragOperationsMask: 1 };
    for (const type of ["dragEnter", "dragOver", "drop"]) {
      await devTools.send("Input.dispatchDragEvent", { type, x: 600, y: 400, data });
    }
    await lab.click("Close the solutions");
    await chooseFiles(lab, "Instance", "Open a folder", folder);
    assert.equal((await lab.widget("ana.txt")).value, "valid");
    await lab.idle();
    const secondRoute = 0xd55e00;
    assert.equal((await lab.pixels("Map")).count(secondRoute), 0);
    await lab.click("ben.txt");
    await lab.idle();
    assert.ok((await lab.pixels("Map")).count(secondRoute) > 100);
    assert.match(await exported(lab, "Table of answers"), /ben.txt,invalid,7,,6,Point 2 is in both.*\ncy.txt,unreadable/);
    const checked = cliJson("check", path.join(folder, "task.txt"), path.join(folder, "ana.txt"));
    assert.deepEqual((await lab.call("document")).solutions[0], checked.solutions[0]);
  });
});

test("full storage gives a notice, and the file still opens", () => {
  const prepare = (page) =>
    page.addInitScript(() => {
      IDBObjectStore.prototype.put = () => {
        throw new DOMException("no room", "QuotaExceededError");
      };
    });
  return withLab({ prepare }, async (lab) => {
    await lab.drop({ "line.txt": LINE_OF_FOUR });
    await lab.shows("line");
    await lab.page.getByText(/storage is full, so your files/).first().waitFor({ state: "attached" });
  });
});

test("toplab.open takes the reading as options, and blocked storage gives a notice", () => {
  const prepare = (page) =>
    page.addInitScript(() => {
      IDBFactory.prototype.open = () => {
        throw new DOMException("denied", "SecurityError");
      };
    });
  return withLab({ prepare }, async (lab) => {
    const rows = "0;0;0\n5;3,5;4\n2;1;1\n";
    await assert.rejects(lab.call("open", rows), /tmax/);
    assert.equal(await lab.find("Dismiss"), undefined);
    const { instance } = await lab.call("open", rows, { vehicles: 2, tmax: 20, end: 3, columns: "score,x,y" });
    assert.deepEqual([instance.end, instance.points[1]], [3, { x: 3.5, y: 4, score: 5 }]);
    await lab.widget("Dismiss");
    const answer = readFileSync(path.join(root, "tests/fuzz/seeds/solution/lines.txt"), "utf8");
    assert.match((await lab.call("open", answer)).solutions[0].violations.join(), /lists point 9/);
  });
});
