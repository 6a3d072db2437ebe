// Takes the screenshots and the animation in docs/images from dist/index.html.
import { mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { launchBrowser, root } from "../tests/browser/support/browser.js";
import { Lab } from "../tests/browser/support/lab.js";

/** @type {Record<string, (lab: Lab) => Promise<void>>} */
const SCENES = {
  async population(lab) {
    await lab.click("Population");
    await lab.click("Similarity");
    await lab.idle();
    await lab.click("Diversity matrix", 0.3, 0.6);
  },
  async playback(lab) {
    await lab.click("GRASP, cardinality (H4)");
    await lab.idle();
    await lab.click("Watch it being built");
    await lab.click("Play or pause");
    await lab.click("First step");
    for (let step = 0; step < 4; step++) await lab.click("Step forward");
  },
  async compare(lab) {
    await lab.click("Compare");
    await lab.click("Repeat the paper's experiment");
    await lab.idle();
    await lab.click("Box plots");
  },
  async day(lab) {
    await lab.call("open", "town-day");
    await lab.call("solve", {});
    await lab.click("3. Cathedral");
  },
  async optimise(lab) {
    await lab.call("open", "uniform-1000");
    await lab.call("solve", { seconds: 2 });
  },
};

/**
 * The page's own export, for the top of the README.
 * @param {Lab} lab
 */
async function animation(lab) {
  await lab.call("construct", { method: "h6+improve" });
  await lab.click("Watch it being built");
  await lab.idle();
  await lab.choose("Speed", "2×");
  return (await lab.download(() => lab.choose("Export", "Animation as GIF"))).bytes;
}

const folder = path.join(root, "docs/images");
mkdirSync(folder, { recursive: true });
const browser = await launchBrowser();
for (const [name, prepare] of Object.entries(SCENES)) {
  const lab = await Lab.open(browser);
  await prepare(lab);
  await lab.page.mouse.move(800, 10);
  await lab.idle();
  await lab.page.screenshot({ path: path.join(folder, `${name}.png`) });
  await lab.close();
}
// The playback then opens paused.
const paused = await Lab.open(browser, { reducedMotion: "reduce" });
paused.page.setDefaultTimeout(120_000);
writeFileSync(path.join(folder, "playback.gif"), await animation(paused));
await browser.close();
