import { setTimeout as pause } from "node:timers/promises";
import { PNG } from "pngjs";
import { eventually } from "./desktop.js";

/**
 * What both W3C protocols offer.
 * @typedef {object} Driver
 * @property {string} version
 * @property {(url: string) => Promise<unknown>} navigate
 * @property {(expression: string) => Promise<string>} evaluate Of a promise of a string.
 * @property {(actions: object[]) => Promise<unknown>} perform
 * @property {() => Promise<string>} screenshot A PNG in base64.
 */

const KEYS = { Enter: "\uE007" };

/** The part of Playwright's Page that Lab needs, for browsers that Playwright cannot drive. */
export class DrivenPage {
  /** @param {Driver} driver */
  constructor(driver) {
    this.driver = driver;
  }

  mouse = {
    click: (x, y) => {
      const actions = [
        { type: "pointerMove", x: Math.round(x), y: Math.round(y) },
        { type: "pointerDown", button: 0 },
        { type: "pointerUp", button: 0 },
      ];
      return this.driver.perform([{ type: "pointer", id: "mouse", actions }]);
    },
  };

  keyboard = {
    insertText: (text) => {
      const actions = [...text].flatMap((value) => ["keyDown", "keyUp"].map((type) => ({ type, value })));
      return this.driver.perform([{ type: "key", id: "keyboard", actions }]);
    },
    press: (key) => this.keyboard.insertText(KEYS[key]),
  };

  /** Always loads it anew, even if only the part after # differs. */
  async goto(url) {
    await this.driver.navigate("about:blank");
    await this.driver.navigate(url);
  }

  /** The argument and the result travel as JSON. */
  async evaluate(action, argument) {
    const result = `Promise.resolve((${action})(${JSON.stringify(argument)}))`;
    return JSON.parse(await this.driver.evaluate(`${result}.then((value) => JSON.stringify({ value }))`)).value;
  }

  waitForFunction(check, argument) {
    return eventually(check, () => this.evaluate(check, argument));
  }

  waitForTimeout(milliseconds) {
    return pause(milliseconds);
  }

  async screenshot({ clip } = {}) {
    const whole = Buffer.from(await this.driver.screenshot(), "base64");
    if (!clip) return whole;
    const [x, y, width, height] = [clip.x, clip.y, clip.width, clip.height].map(Math.floor);
    const part = new PNG({ width, height });
    PNG.bitblt(PNG.sync.read(whole), part, x, y, width, height);
    return PNG.sync.write(part);
  }
}
