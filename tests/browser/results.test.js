import assert from "node:assert/strict";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { test } from "node:test";
import { PNG } from "pngjs";
import { cli, cliJson } from "./support/browser.js";
import { sharedBrowser } from "./support/lab.js";
import { shownText } from "./support/sharing.js";
import { PHONE } from "./support/touch.js";

const withLab = sharedBrowser();
const INSTANCES = ["p5.2.r", "p5.3.r", "p5.4.r", "p6.2.l", "p6.3.l", "p6.4.l"];
const SIXTH_COLOUR = 0x56b4e9;
// As a spreadsheet saves it, with unequal runs and an instance that is not at hand.
const SCORES = [
  "Instance;Algorithm;Run;Score",
  ...[1255, 1120, 950, 1110, 1000, 690].flatMap((score, at) =>
    [1, 2, 3].slice(at % 2).map((run) => `${INSTANCES[at]}.txt;ALNS;${run};${score - run},5`),
  ),
  "p4.2.a.txt;ALNS;1;206",
].join("\r\n");

const exported = async (lab, row) => (await lab.download(() => lab.choose("Export", row))).bytes;
// A caption names the file as it was given, so it is compared apart from the picture.
const caption = (svg) => svg.match(/<desc>(.*)<\/desc>/)[1];
const picture = (svg) => svg.replace(/<desc>.*|<text[^>]*font-size="11".*|<svg.*|<rect width.*/g, "").replace(/\n+/g, "\n");

test("a researcher's CSV becomes an exported figure, and travels in a link", (context) =>
  withLab(async (lab) => {
    const folder = mkdtempSync(`${tmpdir()}/toplab-results-`);
    context.after(() => rmSync(folder, { recursive: true }));
    writeFileSync(`${folder}/mine.csv`, SCORES);
    await lab.click("Compare");
    const [chooser] = await Promise.all([lab.page.waitForEvent("filechooser"), lab.choose("Add results", "Choose files")]);
    await chooser.setFiles(`${folder}/mine.csv`);
    await lab.widget("Mean gaps figure");
    const { verdict, notes, gaps } = await lab.call("document");
    assert.match(verdict, /^ALNS\* leads.* 6 of 6 instances/);
    assert.match(notes.join(" "), /Results on p4\.2\.a\S* are left out.*Unverified: ALNS.*2 to 3 for ALNS/);
    await lab.widget("ALNS* (unverified)");
    await shownText(lab, "are left out");
    assert.equal(gaps.length, 3 * 6);

    for (const [title, id] of [["Mean gaps", "gap"], ["Performance profile", "profile"], ["Critical differences", "ranks"]]) {
      await lab.click(title);
      await lab.idle();
      assert.ok((await lab.pixels(`${title} figure`)).count(SIXTH_COLOUR) > 20, title);
      const svg = (await exported(lab, `${title} as SVG`)).toString();
      const native = cli("compare", ...INSTANCES, "--methods", "h1,h2,h3,h4,h5", "--results", `${folder}/mine.csv`, "--figure", id);
      assert.equal(picture(svg), picture(native));
      assert.equal(caption(svg), caption(native).replace(`${folder}/`, ""));
    }
    assert.equal(PNG.sync.read(await exported(lab, "Critical differences as PNG")).width, 2400);

    await withLab({ ...PHONE, url: await lab.call("link") }, async (phone) => {
      await phone.widget("Critical differences figure");
      assert.deepEqual((await phone.call("document")).gaps, gaps);
    });
  }));

test("the optimiser is added by clicks, and has its matrix", () =>
  withLab(async (lab) => {
    await lab.click("Compare");
    for (const label of ["H1", "H3", "H4", "H5"]) await lab.click(`Remove ${label}`);
    await lab.click("Add a method");
    await lab.choose("Heuristic", "Automatic");
    await lab.type("Iterations of a run", 200);
    await lab.click("Done");
    await lab.type("Runs", 6);
    await lab.click("Run the comparison");
    await lab.widget("Box plots figure");
    const flags = ["compare", "p5.3.r", "--methods", "h2,auto:iterations=200", "--runs", 6];
    const runsOf = ({ results }) => results.map(({ method, scores, diversity }) => [method, scores, diversity]);
    const page = await lab.call("document");
    assert.deepEqual(runsOf(page), runsOf(cliJson(...flags)));
    assert.match(page.verdict, /^Auto.* leads/);

    await lab.click("Matrix");
    await lab.click("Diversity matrix", 0.9, 0.1);
    await shownText(lab, `H2, run 2: score ${page.results[0].scores[1]}`);
    await shownText(lab, `Auto iterations=200, run 5: score ${page.results[1].scores[4]}`);
    assert.equal((await exported(lab, "Matrix as SVG")).toString(), cli(...flags, "--figure", "matrix"));
  }));

test("a rule is added by clicks, and its constant is swept", () =>
  withLab(async (lab) => {
    await lab.click("Your rule");
    await lab.click("Formula");
    await lab.page.keyboard.press("Control+A");
    await lab.page.keyboard.insertText("score / step^k");
    await lab.type("Rule's name", "Mine");
    await lab.click("Keep");
    await lab.click("Compare");
    await lab.click("Add a method");
    await lab.choose("Heuristic", "Mine");
    await lab.click("Done");
    await lab.click("Run the comparison");
    await lab.widget("Box plots figure");
    await lab.click("Sweep");
    await lab.idle();
    await lab.choose("Parameter", "k of Mine");
    await lab.idle();
    assert.equal(
      (await exported(lab, "Sweep as SVG")).toString(),
      cli("compare", "p5.3.r", "--methods", "h4:p=1:g=(score / step^k):name=(Mine)", "--sweep", "k", "--figure", "sweep"),
    );
    assert.equal((await lab.call("document")).version, 2);
  }));

test("toplab.compare takes tables and documents, and gives a figure", () =>
  withLab(async (lab) => {
    const routes = cliJson("construct", "p5.2.r", "--method", "h4", "--runs", 3);
    const results = [{ name: "mine.csv", content: SCORES }, routes];
    const page = await lab.call("compare", { results, instances: ["p5.2.r"], methods: "h2", runs: 3, figure: "box" });
    assert.deepEqual(
      page.results.map(({ method, verified, scores }) => [method, verified, scores.length]),
      [["h2", true, 3], ["h4", true, 3], ["ALNS", false, 3]],
    );
    assert.deepEqual(page.results[1].scores, routes.solutions.map(({ score }) => score));
    assert.match(page.svg, />ALNS\*</);
    assert.equal((await lab.call("compare", { results: SCORES })).results.length, 7);
    await assert.rejects(lab.call("compare", { results: "instance,method,score\na,b,c" }), /Line 2.*not a number/);
    assert.equal((await lab.call("document")).results.length, 7);
  }));

test("a table with a column for each method opens as results, in any view", () =>
  withLab(async (lab) => {
    await lab.drop({ "mine.csv": "Instance,ALNS,Time (s),GA\np5.2.r,1255,3.2,1200\np5.3.r,1120,4.1,1100\n" });
    await lab.widget("Mean gaps figure");
    const { results, notes } = await lab.call("document");
    const imported = results.filter((each) => each.imported).map(({ instance, method, scores }) => `${instance} ${method} ${scores}`);
    assert.deepEqual(imported, ["p5.2.r ALNS 1255", "p5.2.r GA 1200", "p5.3.r ALNS 1120", "p5.3.r GA 1100"]);
    assert.match(notes.join(" "), /Left out: column "Time \(s\)"/);
  }));
