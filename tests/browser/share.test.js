import assert from "node:assert/strict";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import jsQR from "jsqr";
import { cli, serve } from "./support/browser.js";
import { sharedBrowser } from "./support/lab.js";
import { assertSameScreen, screenOf, shownText, surveyOf } from "./support/sharing.js";

const withLab = sharedBrowser();
const pages = {};
const server = await serve(pages);
const folder = mkdtempSync(path.join(tmpdir(), "toplab-"));
after(() => {
  server.close();
  rmSync(folder, { recursive: true });
});

async function scannedCode(lab) {
  await lab.idle();
  const { data, width, height } = await lab.pixels();
  return jsQR(new Uint8ClampedArray(data), width, height)?.data;
}

test("a link is copied, scanned, and opens the same screen in a fresh profile", async () => {
  let link, screen;
  await withLab({ url: server.url, permissions: ["clipboard-read", "clipboard-write"] }, async (lab) => {
    await lab.call("construct", { method: "h4:p=3", runs: 20, seed: 77, measure: "jaccard" });
    await lab.click("Diversity matrix", 0.3, 0.6);
    await lab.page.mouse.move(...(await lab.placeIn("Map", 0.3, 0.3)));
    await lab.page.mouse.wheel(0, -200);
    await lab.widget("Fit");
    screen = await screenOf(lab);
    assert.equal(screen.document.selected.length, 2);
    link = await lab.call("link");
    assert.ok(link.length < 200, link);
    await lab.click("Share");
    assert.equal(await scannedCode(lab), link);
    await lab.click("Copy link");
    await shownText(lab, "Copied.");
    assert.equal(await lab.page.evaluate(() => navigator.clipboard.readText()), link);
  });
  await withLab({ url: link }, async (lab) => assertSameScreen(await screenOf(lab), screen));
});

test("100 custom points with optimised routes fit a QR code, and more are offered a file", async () => {
  const refuseClipboard = (page) =>
    page.addInitScript(() => {
      navigator.clipboard.writeText = () => Promise.reject(new Error("refused"));
      document.execCommand = () => false;
    });
  await withLab({ url: server.url, prepare: refuseClipboard }, async (lab) => {
    await lab.call("open", surveyOf(100));
    const solved = await lab.call("solve", { iterations: 200 });
    const link = await lab.call("link");
    assert.ok(link.length < 2000);
    assert.deepEqual(JSON.parse(cli("link", link, "--json")).solutions, solved.solutions);
    await lab.click("Share");
    await lab.click("Enlarge the QR code");
    assert.equal(await scannedCode(lab), link);
    await lab.click("Close");

    await lab.call("open", surveyOf(400));
    await lab.click("Share");
    await shownText(lab, "Send a file instead");
    await lab.widget("Save as web page");
    await lab.click("Copy the link anyway");
    await shownText(lab, "Copy the selected text");
    const selected = await lab.page.evaluate(() => {
      const { value, selectionStart, selectionEnd } = document.activeElement;
      return value.slice(selectionStart, selectionEnd);
    });
    assert.equal(selected, await lab.call("link"));
  });
});

test("a saved page opens the same screen, whatever its names, and can be saved again", async () => {
  const name = `</title></script><script>alert("é")</script>`;
  let screen;
  const save = async (lab, fileName) => {
    await lab.click("Share");
    await shownText(lab, "would not work for anyone else");
    const { bytes } = await lab.download(() => lab.click("Save as web page"));
    writeFileSync(path.join(folder, fileName), bytes);
    return { url: pathToFileURL(path.join(folder, fileName)).href, size: bytes.length };
  };
  let first, second;
  await withLab(async (lab) => {
    await lab.call("open", surveyOf(30, name));
    await lab.call("solve", { iterations: 200 });
    screen = await screenOf(lab);
    first = await save(lab, "first.html");
  });
  await withLab({ url: first.url }, async (lab) => {
    assertSameScreen(await screenOf(lab), screen);
    second = await save(lab, "second.html");
    await lab.type("Web address of TOP Lab", "ftp://example.org");
    await shownText(lab, "is no web address");
    await lab.type("Web address of TOP Lab", "example.org/lab/");
    await lab.widget("QR code");
    await lab.page.reload();
    assert.match(await lab.call("link"), /^https:\/\/example.org\/lab\/#top1-\w+$/);
  });
  assert.equal(second.size, first.size);
  await withLab({ url: second.url }, async (lab) => {
    assert.deepEqual(await lab.call("document"), screen.document);
  });
});

test("a cut link and a newer one say so, and a good one opens in the same tab", async () => {
  const link = server.url + cli("link", "p6.2.l", "--method", "h5").trim();
  await withLab({ url: link.slice(0, -4) }, async (lab) => {
    await shownText(lab, "cut short or damaged");
    await lab.widget("Dismiss");
    await lab.page.goto(link.replace("top1", "top3"));
    await shownText(lab, "newer TOP Lab");
    await lab.page.goto(link);
    await lab.shows("p6.2.l");
    assert.equal((await lab.call("document")).solutions[0].method, "h5");
  });
});

test("the snippet embeds a compact page, which saves nothing", async () => {
  await withLab({ url: server.url }, async (lab) => {
    const expected = await lab.call("open", "teach-12");
    await lab.click("Share");
    await lab.click("Embed");
    pages["/course"] = `<link rel="icon" href="data:,">${(await lab.widget("HTML to embed")).value}`;
    const course = await lab.page.context().newPage();
    await course.goto(`${server.url}course`);
    const frame = course.frames()[1];
    assert.deepEqual(await frame.evaluate(() => toplab.ready.then(() => toplab.document())), expected);
    const labels = await frame.evaluate(() => toplab.widgets().map((widget) => widget.label));
    assert.ok(labels.includes("Open in TOP Lab") && !labels.includes("Share"), labels.join());
    await frame.evaluate(() => toplab.open("p6.2.l"));
    await course.reload();
    assert.doesNotMatch(await course.evaluate(() => Object.values(localStorage).join()), /p6\.2\.l/);
  });
});
