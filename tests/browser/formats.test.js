import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import path from "node:path";
import test from "node:test";
import { filesOfEachFormat } from "../bench/support/formats.js";
import { cliJson, root } from "./support/browser.js";
import { sharedBrowser } from "./support/lab.js";

const withLab = sharedBrowser();
const sample = (name) => path.join(root, "tests/fuzz/seeds", name);

test("the picker takes a file of each format, and the preview opens all its places", () =>
  withLab(async (lab) => {
    for (const [name, body] of Object.entries(filesOfEachFormat(6))) {
      const choosing = lab.page.waitForEvent("filechooser");
      await lab.click("Open");
      const picker = await choosing;
      assert.equal(await picker.element().getAttribute("accept"), null);
      await picker.setFiles({ name, mimeType: "application/octet-stream", buffer: Buffer.from(body) });
      await lab.click("Open instance");
      await lab.shows(name);
      assert.equal((await lab.call("document")).instance.points.length, 6, name);
    }
  }));

test("a script opens a KMZ as the command line does, and its exports open again", () =>
  withLab(async (lab) => {
    const file = sample("archive/places.kmz");
    const bytes = [...readFileSync(file)];
    const options = { tmax: 9, vehicles: 2, end: 1 };
    await lab.page.evaluate(([bytes, options]) => toplab.open(new Uint8Array(bytes), options), [bytes, options]);
    const { instance } = await lab.call("document");
    assert.deepEqual(instance.points, cliJson("info", file, "--tmax", 9).instance.points);
    assert.deepEqual([instance.tmax, instance.vehicles], [9, 2]);

    for (const row of ["Routes as GeoJSON", "Routes as GPX"]) {
      const { name, bytes } = await lab.download(() => lab.choose("Export", row));
      await lab.call("open", "teach-12");
      await lab.drop({ [name]: bytes });
      await lab.shows(instance.name);
      assert.deepEqual((await lab.call("document")).instance, instance, row);
    }
  }));

test("numbers in JSON are read to the last bit", () =>
  withLab(async (lab) => {
    const long = `0.${"1".repeat(60)}e2`;
    const numbers = ["0.1", "-2.5E+3", "1.0000000000000003", "4.35", "9007199254.740993", "5e-324", "1e-400", long];
    const points = numbers.map((x) => `{"x": ${x}, "y": 0, "score": 1}`);
    const documentOf = (list) => `{"format": "toplab", "instance": {"vehicles": 1, "tmax": 9, "points": [${list}]}}`;
    const { instance } = await lab.call("open", documentOf(points));
    assert.deepEqual(instance.points.map(({ x }) => x), numbers.map(Number));
    await assert.rejects(lab.call("open", documentOf([...points, '{"x": 1e400, "y": 0, "score": 1}'])), /overflow/);
  }));
