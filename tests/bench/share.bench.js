// The length of links, and what autosave costs the main thread.
import { launchBrowser } from "../browser/support/browser.js";
import { Lab } from "../browser/support/lab.js";
import { surveyOf } from "../browser/support/sharing.js";
import { printHead, printRow } from "./support/table.js";

const CASES = [
  ["p5.2.r, a population", "p5.2.r", "construct", { method: "h4:p=30", runs: 51, seed: 7 }],
  ["p5.2.r, optimised", "p5.2.r", "solve", { iterations: 20_000 }],
  ["100 custom points, optimised", surveyOf(100), "solve", { iterations: 20_000 }],
  ["5,000 custom points", surveyOf(5000), "construct", { method: "h1" }],
  ["20,000 custom points", surveyOf(20_000), "construct", { method: "h1" }],
];

/** In the page: a change, and the milliseconds that saving it takes. */
async function timeToSave() {
  const changed = toplab.construct({ method: "h1", seed: 2 });
  await toplab.ready; // The call has begun by now, and no timer has had its turn.
  const start = performance.now();
  dispatchEvent(new Event("pagehide"));
  const milliseconds = performance.now() - start;
  await changed;
  return milliseconds;
}

export default async function () {
  const browser = await launchBrowser();
  printHead("State", "Characters of the fragment", "One autosave");
  for (const [label, instance, name, options] of CASES) {
    const lab = await Lab.open(browser);
    await lab.call("open", instance);
    await lab.call(name, options);
    const link = await lab.call("link");
    const milliseconds = await lab.page.evaluate(timeToSave);
    printRow(label, link.length - link.indexOf("#"), `${milliseconds.toFixed(1)} ms`);
    await lab.close();
  }
  await browser.close();
}
