import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { after } from "node:test";
import { PNG } from "pngjs";
import { fileUrl, launchBrowser } from "./browser.js";

/** The page in a fresh profile, driven as a user would. */
export class Lab {
  /** Further options go to Playwright's newContext. `prepare` gets the page before it loads. */
  static async open(browser, { url = fileUrl, prepare, ...options } = {}) {
    const context = await browser.newContext({ viewport: { width: 1280, height: 720 }, ...options });
    const lab = new Lab(await context.newPage(), url, options.hasTouch);
    await prepare?.(lab.page);
    await lab.page.goto(url);
    await lab.page.evaluate(() => toplab.ready);
    return lab;
  }

  constructor(page, url, usesTouch) {
    this.page = page;
    this.usesTouch = usesTouch;
    this.problems = [];
    this.watchForProblems(page, url);
  }

  watchForProblems(page, url) {
    page.on("pageerror", (error) => this.problems.push(error.stack || error.message));
    page.on("console", (line) => line.type() === "error" && this.problems.push(line.text()));
    page.on("request", (request) => {
      const isOwn = request.url() === url.split("#")[0] || /^(blob|data):/.test(request.url());
      if (!isOwn) this.problems.push(`requested ${request.url()}`);
    });
  }

  /** Calls a function of window.toplab. */
  call(name, ...values) {
    return this.page.evaluate(([name, values]) => toplab[name](...values), [name, values]);
  }

  /** Waits until no job runs and all is drawn. */
  async idle() {
    await this.page.waitForFunction(() => !toplab.status().busy && !toplab.status().drawing);
  }

  /** The last visible control with this label, which is the topmost, or undefined. */
  async find(label) {
    return (await this.call("widgets")).findLast((widget) => widget.label === label);
  }

  /** The same, waiting for it to appear. */
  async widget(label) {
    for (const deadline = Date.now() + 20_000; Date.now() < deadline; ) {
      const found = await this.find(label);
      if (found) return found;
      await this.page.waitForTimeout(50);
    }
    const labels = (await this.call("widgets")).map((widget) => widget.label);
    throw new Error(`no control "${label}" among: ${labels.join(", ")}\n${this.problems.join("\n")}`);
  }

  /** A place in a control, by shares of its width and height. */
  async placeIn(label, across = 0.5, down = 0.5) {
    const { x, y, width, height } = await this.widget(label);
    return [x + width * across, y + height * down];
  }

  async click(label, across, down) {
    const place = await this.placeIn(label, across, down);
    await (this.usesTouch ? this.page.touchscreen.tap(...place) : this.page.mouse.click(...place));
  }

  /** Opens a dropdown or a menu, and picks a row. */
  async choose(label, row) {
    await this.click(label);
    await this.click(row);
  }

  async type(label, text) {
    await this.click(label);
    await this.page.keyboard.insertText(String(text));
    await this.page.keyboard.press("Enter");
  }

  /** Drops files, given as {name: text or Buffer}. */
  async drop(files) {
    const encoded = Object.entries(files).map(([name, body]) => [name, Buffer.from(body).toString("base64")]);
    const dataTransfer = await this.page.evaluateHandle((encoded) => {
      const transfer = new DataTransfer();
      for (const [name, body] of encoded) {
        transfer.items.add(new File([Uint8Array.from(atob(body), (c) => c.charCodeAt(0))], name));
      }
      return transfer;
    }, encoded);
    await this.page.dispatchEvent("#canvas", "drop", { dataTransfer });
  }

  /** Waits until the named instance is shown, with its results. */
  async shows(name) {
    for (let tries = 0; (await this.call("document")).instance?.name !== name; tries++) {
      assert.ok(tries < 400, `${name} was not opened`);
      await this.page.waitForTimeout(50);
    }
    await this.idle();
  }

  /** The file that an action downloads. */
  async download(action) {
    const [download] = await Promise.all([this.page.waitForEvent("download"), action()]);
    return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
  }

  /** A control's pixels, or the whole page's. `count` tells how many are close to a colour. */
  async pixels(label) {
    const clip = label ? await this.widget(label) : undefined;
    const image = PNG.sync.read(await this.page.screenshot({ clip }));
    image.count = (hex) => {
      const wanted = [hex >> 16, (hex >> 8) & 255, hex & 255];
      let count = 0;
      for (let at = 0; at < image.data.length; at += 4) {
        if (wanted.every((value, channel) => Math.abs(image.data[at + channel] - value) < 8)) count++;
      }
      return count;
    };
    return image;
  }

  /** Waits for a document that passes the check. */
  async documentWhere(check) {
    for (const deadline = Date.now() + 20_000; Date.now() < deadline; await this.page.waitForTimeout(50)) {
      const found = await this.call("document");
      if (check(found)) return found;
    }
    throw new Error(`no document with ${check}`);
  }

  /** Fails if the page logged an error or asked the network for anything. */
  async close() {
    await this.page.context().close();
    assert.deepEqual(this.problems, []);
  }
}

/** One browser for a test file. Returns `withLab(options?, body)`, which opens and closes a page. */
export function sharedBrowser() {
  let launched;
  after(async () => (await launched)?.close());
  async function withLab(...given) {
    const body = given.pop();
    const lab = await Lab.open(await withLab.browser(), given[0]);
    try {
      await body(lab);
    } catch (error) {
      await lab.page.context().close();
      throw error;
    }
    await lab.close();
  }
  withLab.browser = () => (launched ??= launchBrowser());
  return withLab;
}
