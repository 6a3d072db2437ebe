import assert from "node:assert/strict";
import { Lab } from "../lab.js";

/** The page in Firefox or WebKit. */
export class DrivenLab extends Lab {
  /** @param {import("./driven_page.js").DrivenPage} page */
  static async open(page, url) {
    await page.goto(url);
    await page.evaluate(() => {
      window.problems = [];
      addEventListener("error", ({ message }) => window.problems.push(message));
      addEventListener("unhandledrejection", ({ reason }) => window.problems.push(String(reason)));
      return toplab.ready;
    });
    return new DrivenLab(page, url);
  }

  /** WebDriver has no events, so the page itself collects its errors. */
  watchForProblems() {}

  drop(files) {
    const encoded = Object.entries(files).map(([name, body]) => [name, Buffer.from(body).toString("base64")]);
    return this.page.evaluate((encoded) => {
      const dataTransfer = new DataTransfer();
      for (const [name, body] of encoded) {
        dataTransfer.items.add(new File([Uint8Array.from(atob(body), (c) => c.charCodeAt(0))], name));
      }
      document.getElementById("canvas").dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
    }, encoded);
  }

  /** Asking for the document over and over would set WebKit optimising, and its workers wait for that. */
  async shows(name) {
    await this.page.waitForFunction((name) => document.querySelector(`[aria-label="Instance: ${name}"]`) !== null, name);
    await this.idle();
  }

  async close() {
    assert.deepEqual(await this.page.evaluate(() => window.problems), []);
  }
}
