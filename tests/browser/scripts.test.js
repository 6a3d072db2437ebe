// Needs Debian's Noto fonts, which the set-up installs.
import assert from "node:assert/strict";
import { test } from "node:test";
import { sharedBrowser } from "./support/lab.js";

const withLab = sharedBrowser();

const NAMES = {
  Chinese: ["老桥市场", "北京故宫"],
  Japanese: ["ふるいはし", "あたらしい"],
  Korean: ["오래된다리", "새로운시장"],
  Arabic: ["سوق", "جسر"],
  Hebrew: ["שוק", "גשר"],
  Hindi: ["पुल", "किल"],
  Thai: ["ตลาด", "ถนนก"],
  Vietnamese: ["ợ", "ế"],
  emoji: ["🌉", "🍕"],
};

/** The picker's field for an instance of this name, without its arrow. */
async function nameAsDrawn(lab, name) {
  await lab.call("open", "n 3\nm 1\ntmax 9\n0 0 0\n1 1 5\n2 0 0\n", { name });
  await lab.idle();
  const { data, width, height } = await lab.pixels("Instance");
  const columns = [];
  let isColourful = false;
  for (let x = 6; x < width - 30; x++) {
    let ink = 0;
    for (let y = 4; y < height - 4; y++) {
      const [red, green, blue] = data.subarray(4 * (y * width + x));
      ink += red + green + blue < 480 ? 1 : 0;
      isColourful ||= Math.max(red, green, blue) - Math.min(red, green, blue) > 100;
    }
    columns.push(ink);
  }
  const inked = columns.slice(columns.findIndex(Boolean), columns.findLastIndex(Boolean) + 1);
  return { inked, isColourful };
}

test("names in other scripts are drawn, not as question marks or empty boxes", () =>
  withLab(async (lab) => {
    for (const [script, names] of Object.entries(NAMES)) {
      // They have as many letters, so any stand-in for letters would look the same.
      const [first, second] = [await nameAsDrawn(lab, names[0]), await nameAsDrawn(lab, names[1])];
      assert.ok(first.inked.length > 4, script);
      assert.notDeepEqual(first.inked, second.inked, script);
      assert.equal(first.isColourful, script === "emoji", script);
    }
  }));

test("Arabic is joined, and runs from right to left", () =>
  withLab(async (lab) => {
    const joined = (await nameAsDrawn(lab, "ببببب")).inked;
    const apart = (await nameAsDrawn(lab, "ب‌ب‌ب‌ب‌ب")).inked;
    assert.ok(joined.length < 0.7 * apart.length);
    // A tall letter, and then a word that is only a low stroke.
    const { inked } = await nameAsDrawn(lab, "ا ــــــ");
    assert.ok(inked.indexOf(Math.max(...inked)) > 0.75 * inked.length);
  }));
