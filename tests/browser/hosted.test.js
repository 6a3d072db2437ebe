import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { launchProfile, root } from "./support/browser.js";
import { sharedBrowser } from "./support/lab.js";
import { Visitor, serveSite } from "./support/site.js";

const { browser } = sharedBrowser();

async function visitOnce(t) {
  const site = await serveSite(t);
  const lab = await Visitor.arrive(t, await browser(), `${site.url}hosted/`);
  await lab.page.waitForFunction(() => navigator.serviceWorker.controller);
  return { site, lab };
}

test("after one visit, the hosted form opens a link and proves a bound without its server", async (t) => {
  const { site, lab } = await visitOnce(t);
  const built = await lab.call("construct", { method: "h3", seed: 8 });
  const link = await lab.call("link");
  site.close();
  for (const address of [link, link.replace("/#", "/index.html?from=course#")]) {
    await lab.page.goto("about:blank");
    await lab.page.goto(address);
    assert.deepEqual(await lab.call("document"), built);
  }
  const { results } = await lab.call("compare", { instances: ["teach-12"], methods: "h2", runs: 2, bounds: true });
  assert.equal(results[0].bound_is_optimum, true);
  assert.ok(lab.page.workers().length > 0);
  lab.assertNoProblems(site);
});

test("a new version shows at the next visit, and takes the place of the kept one", async (t) => {
  const { site, lab } = await visitOnce(t);
  const read = (name) => readFileSync(`${root}/dist/hosted/${name}`, "utf8");
  const [old] = await lab.page.evaluate(() => caches.keys());
  site.pages["/hosted/index.html"] = read("index.html").replace("<body>", '<body id="newer">');
  site.pages["/hosted/service-worker.js"] = read("service-worker.js").replace(old.split(" ").at(-1), "newer");
  await lab.page.reload();
  assert.equal(await lab.page.locator("#newer").count(), 1);
  await lab.page.evaluate(async () => {
    const registration = await navigator.serviceWorker.ready;
    await registration.update();
    while (!registration.waiting) await new Promise((resolve) => setTimeout(resolve, 50));
  });
  assert.equal((await lab.page.evaluate(() => caches.keys())).length, 2, "an open tab keeps its version");

  site.pages["/elsewhere.html"] = "<p>Another page of the site";
  await lab.page.goto(`${site.url}elsewhere.html`);
  await lab.page.evaluate(async (old) => {
    while (await caches.has(old)) await new Promise((resolve) => setTimeout(resolve, 50));
  }, old);
  site.close();
  await lab.page.goto(`${site.url}hosted/`);
  await lab.ready();
  assert.equal(await lab.page.locator("#newer").count(), 1);
});

test("Chromium finds the hosted form fit to install, and would not without its icon", async (t) => {
  async function obstacles(pages) {
    const site = await serveSite(t, { pages });
    const profile = await launchProfile();
    try {
      const page = await profile.newPage();
      await page.goto(`${site.url}hosted/`);
      const tools = await profile.newCDPSession(page);
      return (await tools.send("Page.getInstallabilityErrors")).installabilityErrors.map(({ errorId }) => errorId);
    } finally {
      await profile.close();
    }
  }
  assert.deepEqual(await obstacles({}), []);
  assert.match((await obstacles({ "/hosted/icon.png": null })).join(), /icon/);
});
