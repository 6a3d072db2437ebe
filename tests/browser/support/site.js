import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import path from "node:path";
import { root } from "./browser.js";
import { Lab } from "./lab.js";

const TYPES = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".svg": "image/svg+xml",
  ".png": "image/png",
};

/**
 * Serves `dist` until the test ends, with `policy` as every file's Content-Security-Policy.
 * `pages` maps paths to what is served in their place, or to null for a missing file.
 */
export async function serveSite(t, { policy, pages = {} } = {}) {
  const server = createServer((request, response) => {
    const name = request.url.replace(/\?.*/, "").replace(/\/$/, "/index.html");
    const file = path.join(root, "dist", name);
    const body = name in pages ? pages[name] : existsSync(file) && readFileSync(file);
    const headers = { "content-type": TYPES[path.extname(name)] ?? "text/plain", "cache-control": "no-store" };
    if (policy) headers["content-security-policy"] = policy;
    response.writeHead(body ? 200 : 404, headers).end(body || "");
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  function close() {
    server.close();
    server.closeAllConnections();
  }
  t.after(close);
  return { url: `http://127.0.0.1:${server.address().port}/`, pages, close };
}

/** A page on such a site, or in a frame at the top left of one. */
export class Visitor extends Lab {
  /** It has not been waited for. Further options go to Playwright's newContext. */
  static async arrive(t, browser, url, options = {}) {
    const context = await browser.newContext({ viewport: { width: 1280, height: 720 }, ...options });
    t.after(() => context.close());
    const visitor = new Visitor(await context.newPage(), url, options.hasTouch);
    await visitor.page.goto(url);
    return visitor;
  }

  get frame() {
    return this.page.frames().at(-1);
  }

  ready() {
    return this.frame.evaluate(() => toplab.ready);
  }

  call(name, ...values) {
    return this.frame.evaluate(([name, values]) => toplab[name](...values), [name, values]);
  }

  async idle() {
    await this.frame.waitForFunction(() => !toplab.status().busy && !toplab.status().drawing);
  }

  /** Waits for a notice with these words. */
  isTold(words) {
    return this.frame.locator("#notices").getByText(words).waitFor({ state: "attached" });
  }

  /** Fails if the page logged an error, or asked any other server than these for anything. */
  assertNoProblems(...sites) {
    const isExpected = (problem) => sites.some(({ url }) => problem.startsWith(`requested ${url}`));
    assert.deepEqual(this.problems.filter((problem) => !isExpected(problem)), []);
  }
}
