// Both forms of the page under a Content-Security-Policy.
import assert from "node:assert/strict";
import { mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { cliJson, root } from "./support/browser.js";
import { sharedBrowser } from "./support/lab.js";
import { Visitor, serveSite } from "./support/site.js";

const withLab = sharedBrowser();
const manual = readFileSync(`${root}/docs/hosting.md`, "utf8");
const [SINGLE_POLICY, HOSTED_POLICY] = manual.match(/(?<=`)default-src [^`]+/g);
const without = (policy, words) => policy.replace(words, "");

async function visit(t, form, settings) {
  const site = await serveSite(t, settings);
  return { site, lab: await Visitor.arrive(t, await withLab.browser(), site.url + form) };
}

/** A heuristic, the optimiser and a proof, which has a module of its own. */
async function computes(lab) {
  await lab.ready();
  await lab.call("open", "p5.2.r");
  assert.deepEqual(await lab.call("construct", { method: "h4" }), cliJson("construct", "p5.2.r", "--method", "h4"));
  const solved = await lab.call("solve", { iterations: 300, workers: 1 });
  assert.deepEqual(solved.solutions, cliJson("solve", "p5.2.r", "--iterations", 300, "--threads", 1).solutions);
  const { results } = await lab.call("compare", { instances: ["teach-12"], methods: "h2", runs: 2, bounds: true });
  assert.equal(results[0].bound_is_optimum, true);
}

for (const [form, policy] of [
  ["", SINGLE_POLICY],
  ["hosted/", HOSTED_POLICY],
  ["hosted/", "script-src 'self' 'wasm-unsafe-eval'"],
]) {
  test(`/${form} works in full under ${policy}`, async (t) => {
    const { site, lab } = await visit(t, form, { policy });
    await computes(lab);
    assert.ok(lab.page.workers().length > 0);
    await lab.click("Build");
    assert.match((await lab.download(() => lab.choose("Export", "Map as PNG"))).name, /\.png$/);
    assert.equal(await lab.page.locator(".cover:visible").count(), 0);
    lab.assertNoProblems(site);
  });
}

for (const [form, policy, words] of [
  ["", "default-src 'self'", /scripts are blocked[^]*script-src 'unsafe-inline'/],
  ["", "script-src 'self'", /scripts are blocked/],
  ["hosted/", "script-src 'none'", /scripts are blocked/],
  ["hosted/", "sandbox allow-scripts", /needs a web server, and allow-same-origin/],
  ["", without(SINGLE_POLICY, "'wasm-unsafe-eval'"), /WebAssembly is blocked.*"script-src 'wasm-unsafe-eval'"\.$/],
  ["", without(SINGLE_POLICY, "style-src 'unsafe-inline';"), /styles are blocked.*"style-src 'unsafe-inline'"\.$/],
  ["hosted/", `${HOSTED_POLICY}; style-src 'none'`, /styles are blocked.*"style-src 'self'"\.$/],
  ["hosted/", `${HOSTED_POLICY}; connect-src 'none'`, /engine\.\w+\.txt is out of reach.*"connect-src 'self'"\.$/],
]) {
  test(`/${form} names what ${policy} blocks`, async (t) => {
    const { lab } = await visit(t, form, { policy });
    await lab.page.getByText(words).waitFor();
    assert.equal(await lab.page.locator(".cover:visible").filter({ hasText: /\w/ }).count(), 1);
  });
}

for (const [form, policy, source] of [
  ["", without(SINGLE_POLICY, "worker-src blob:;"), "blob:"],
  ["hosted/", `${HOSTED_POLICY}; worker-src 'none'`, "'self'"],
]) {
  test(`/${form} computes the same without workers, and says why it stands still`, async (t) => {
    const { lab } = await visit(t, form, { policy });
    await lab.isTold(`must allow "worker-src ${source}"`);
    await computes(lab);
    assert.equal(lab.page.workers().length, 0);
  });
}

test("a blocked PNG is named", async (t) => {
  const { lab } = await visit(t, "hosted/", { policy: without(HOSTED_POLICY, " blob:") });
  await lab.ready();
  await lab.choose("Export", "Map as PNG");
  await lab.isTold("img-src blob:");
});

for (const part of [/^main\./, /^engine\..*txt/]) {
  test(`a missing file of the hosted form is named: ${part}`, async (t) => {
    const name = readdirSync(`${root}/dist/hosted`).find((each) => part.test(each));
    const { lab } = await visit(t, "hosted/", { pages: { [`/hosted/${name}`]: null } });
    await lab.page.getByText(new RegExp(`could not start: .*${name}`)).waitFor();
  });
}

test("the hosted form saves itself as one file, which asks no server for anything", async (t) => {
  const folder = mkdtempSync(path.join(tmpdir(), "toplab-"));
  t.after(() => rmSync(folder, { recursive: true }));
  const { lab } = await visit(t, "hosted/", { policy: HOSTED_POLICY });
  const built = await lab.call("construct", { method: "h3", seed: 8 });
  await lab.choose("Share", "Files");
  const file = path.join(folder, "saved.html");
  writeFileSync(file, (await lab.download(() => lab.click("Save as web page"))).bytes);
  await withLab({ url: pathToFileURL(file).href }, async (saved) => {
    assert.deepEqual(await saved.call("document"), built);
    await saved.call("construct", { method: "h2" });
    assert.ok(saved.page.workers().length > 0);
  });
});
