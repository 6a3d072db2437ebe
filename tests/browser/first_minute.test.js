import assert from "node:assert/strict";
import { test } from "node:test";
import { sharedBrowser } from "./support/lab.js";
import { PHONE } from "./support/touch.js";

const withLab = sharedBrowser();
const says = (lab, words) => lab.page.getByText(words, { exact: true }).first().waitFor({ state: "attached", timeout: 20_000 });
const problem = (vehicles) => `${vehicles} vehicles, each may travel 30: choose the points that collect the most score.`;

for (const [device, options] of Object.entries({ desktop: {}, phone: PHONE })) {
  test(`on a ${device} the page states the problem and offers a next step, until that is closed`, () =>
    withLab(options, async (lab) => {
      await says(lab, problem(3));
      await lab.click("Vehicles: more");
      await says(lab, problem(4));
      await lab.click("Find the best routes");
      await lab.documentWhere(({ solutions }) => solutions?.[0]?.method === "auto");

      await lab.click("Build");
      await lab.click("Close the introduction");
      await lab.page.reload();
      await lab.page.evaluate(() => toplab.ready);
      await lab.click("Build");
      await lab.widget("Watch it being built");
      assert.equal(await lab.find("Find the best routes"), undefined);
    }));
}

test("the list's thumbnails show what each budget reaches", () =>
  withLab(async (lab) => {
    await lab.click("Instance");
    await lab.click("Search by name");
    await lab.page.keyboard.insertText("p5.2.");
    await says(lab, "2 vehicles, each may travel 2.5");
    await lab.idle();
    const bluishPixels = async (name) => {
      const { data } = await lab.pixels(name);
      return data.filter((red, at) => at % 4 === 0 && data[at + 2] - red > 60).length;
    };
    assert.equal(await bluishPixels("p5.2.a"), 0);
    assert.ok((await bluishPixels("p5.2.j")) > 64);
  }));
