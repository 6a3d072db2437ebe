// The time to the first picture, from disk. Options: --beside=another/index.html[,...] --runs=N
import path from "node:path";
import { pathToFileURL } from "node:url";
import { launchBrowser, pagePath } from "../browser/support/browser.js";
import { firstPaintMs } from "./support/first_paint.js";
import { median } from "./support/statistics.js";
import { printHead, printRow } from "./support/table.js";

function spreadOf(times) {
  const [middle, least, most] = [median(times), Math.min(...times), Math.max(...times)].map(Math.round);
  return `${middle} ms (${least} to ${most})`;
}

export default async function ({ beside, runs = 15 }) {
  const pages = [pagePath, ...(beside?.split(",") ?? [])].map((file) => ({ file, points: [], routes: [] }));
  const browser = await launchBrowser();
  // The pages take turns, in changing order. The first round only warms the browser up.
  for (let round = 0; round <= Number(runs); round++) {
    for (const page of round % 2 ? pages : [...pages].reverse()) {
      const { points, routes } = await firstPaintMs(browser, pathToFileURL(path.resolve(page.file)).href);
      if (round === 0) continue;
      page.points.push(points);
      page.routes.push(routes);
    }
  }
  await browser.close();
  printHead(`Median of ${runs} fresh profiles`, "The instance is painted", "With its routes", "Ours takes");
  for (const page of pages) {
    const shares = ["points", "routes"].map((part) => `${Math.round((100 * median(pages[0][part])) / median(page[part]))}%`);
    const isOurs = page === pages[0];
    printRow(isOurs ? "This page" : page.file, spreadOf(page.points), spreadOf(page.routes), isOurs ? "" : shares.join(" and "));
  }
}
