import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { PNG } from "pngjs";
import { cli, cliJson, dataDir, needsData, root } from "./support/browser.js";
import { sharedBrowser } from "./support/lab.js";

const withLab = sharedBrowser();
const BUILT_IN = ["p5.2.r", "p5.3.r", "p5.4.r", "p6.2.l", "p6.3.l", "p6.4.l"];
const FROM_FILES = ["p4.2.l", "p4.3.l", "p4.4.l", "p7.2.n", "p7.3.n", "p7.4.n"];
const H2_COLOUR = 0xd55e00;

const exported = async (lab, row) => (await lab.download(() => lab.choose("Export", row))).bytes;
const exportedText = async (lab, row) => (await exported(lab, row)).toString();

async function repeatThePaper(lab) {
  await lab.click("Compare");
  await lab.click("Repeat the paper's experiment");
  await lab.idle();
}

test("the paper's experiment, run by clicks, exports what the command line prints", () =>
  withLab(async (lab) => {
    await repeatThePaper(lab);
    assert.match((await lab.call("document")).verdict, /^Nearest neighbour \(H2\) leads.* 6 of 6 instances/);
    assert.equal(await exportedText(lab, "Every run as CSV"), cli("compare", ...BUILT_IN, "--csv"));
    assert.equal(
      await exportedText(lab, "Tests as LaTeX"),
      cli("compare", ...BUILT_IN, "--table", "tests", "--format", "latex"),
    );

    await lab.click("Box plots");
    await lab.choose("Instance shown", "p6.2.l");
    await lab.idle();
    assert.ok((await lab.pixels("Chart")).count(H2_COLOUR) > 100);
    assert.equal(await exportedText(lab, "Box plots as SVG"), cli("compare", "p6.2.l", "--figure", "box"));
    const png = PNG.sync.read(await exported(lab, "Box plots as PNG"));
    assert.equal(png.width, 2400);
    assert.ok(png.data.filter((byte, at) => at % 4 === 2 && byte === (H2_COLOUR & 255)).length > 1000);

    await lab.click("Sweep");
    await lab.idle();
    assert.equal(
      await exportedText(lab, "Sweep as SVG"),
      cli("compare", "p6.2.l", "--sweep", "p", "--figure", "sweep"),
    );
  }));

test("the paper's experiment takes in its other instances, whatever the files are called", needsData, () =>
  withLab(async (lab) => {
    const files = FROM_FILES.map((name, index) => [`file${index}.txt`, readFileSync(`${dataDir}/chao/${name}.txt`)]);
    await lab.drop(Object.fromEntries(files));
    await lab.shows("file0");
    await repeatThePaper(lab);
    assert.match((await lab.call("document")).verdict, /best mean score on 12 of 12 instances/);
  }));

test("a method is added by clicks, and a dot opens its run", () =>
  withLab(async (lab) => {
    await lab.click("Compare");
    for (const label of ["H1", "H3", "H5"]) await lab.click(`Remove ${label}`);
    await lab.click("Add a method");
    await lab.choose("Heuristic", "GRASP, cardinality (H4)");
    await lab.type("List size p", 30);
    await lab.click("Done");
    await lab.click("Run the comparison");
    await lab.click("Box plots");
    await lab.idle();
    const { results } = await lab.call("document");
    assert.deepEqual(results.map((result) => result.method), ["h2", "h4", "h4:p=30"]);

    await lab.click("Chart", 0.83, 0.8); // In the lowest cloud, on the right.
    await lab.idle();
    const map = await exportedText(lab, "Map as SVG");
    const [, score, run] = map.match(/score (\d+)<\/title>\n<desc>Run (\d+)\..*--method h4:p=30/).map(Number);
    assert.equal(score, results[2].scores[run - 1]);

    await lab.click("Open in Population");
    await lab.idle();
    assert.deepEqual((await lab.call("document")).selected, [run, run]);
    const matrix = await exportedText(lab, "Matrix as SVG");
    assert.ok(matrix.split("<rect").length > 51 * 51);
    assert.match(matrix, /--method h4:p=30 --runs 51 --seed 1 --measure difference/);
  }));

test("toplab.compare matches the command line, and can be cancelled", () =>
  withLab(async (lab) => {
    const page = await lab.call("compare", { methods: ["h1", "h5"], runs: 20, seed: 4, test: "signed-rank" });
    const native = cliJson("compare", "p5.3.r", "--methods", "h1,h5", "--runs", 20, "--seed", 4, "--test", "signed-rank");
    const runsOf = ({ results }) => results.map(({ scores, diversity }) => [scores, diversity]);
    assert.deepEqual(runsOf(page), runsOf(native));
    // The two maths libraries may differ in the last digit of a p-value.
    const testsOf = ({ tests }) => tests.map((each) => [each.test, each.a12, each.p.toPrecision(10)]);
    assert.deepEqual(testsOf(page), testsOf(native));
    await assert.rejects(lab.call("compare", { methods: "h4,h4" }), /listed twice/);

    const long = assert.rejects(lab.call("compare", { instances: ["clustered-5000"], runs: 2000 }), /cancelled/);
    await lab.click("Cancel");
    await long;
    await lab.idle();
  }));

test("the manual's tables beside the paper's are what their commands print", needsData, () => {
  const manual = readFileSync(`${root}/docs/paper.md`, "utf8");
  const files = [...BUILT_IN, ...FROM_FILES].sort().map((name) => `${dataDir}/chao/${name}.txt`);
  for (const flags of [["paper"], ["paper-diversity"], ["paper", "--methods", "h3:probability=0.1,h4:p=30"]]) {
    const rows = cli("compare", ...files, "--format", "markdown", "--table", ...flags).match(/^\|.*$/gm);
    assert.ok(manual.includes(rows.join("\n")), flags.join(" "));
  }
});

test("bounds are offered only where no best score is known, and outlast a reload", () =>
  withLab(async (lab) => {
    await lab.click("Compare");
    await lab.widget("Run the comparison");
    assert.equal(await lab.find("Measure gaps from bounds"), undefined);
    await lab.call("open", "teach-12");
    await lab.click("Compare");
    await lab.click("Measure gaps from bounds");
    await lab.click("Run the comparison");
    await lab.idle();
    assert.equal(await exportedText(lab, "Gaps as Markdown"), cli("compare", "teach-12", "--bounds", "--table", "gaps", "--format", "markdown"));

    const optimum = cliJson("solve", "teach-12", "--method", "exact").solutions[0].score;
    const { results } = await lab.call("compare", { methods: "h2", runs: 3, bounds: true });
    assert.deepEqual([results[0].upper_bound, results[0].bound_is_optimum], [optimum, true]);
    await lab.page.reload();
    await lab.page.evaluate(() => toplab.ready);
    assert.deepEqual((await lab.call("document")).results, results);
    await assert.rejects(lab.call("compare", { boundIterations: 0 }), /boundIterations must be/);
  }));
