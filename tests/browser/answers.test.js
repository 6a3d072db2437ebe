import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import path from "node:path";
import { after, test } from "node:test";
import { root, serve } from "./support/browser.js";
import { sharedBrowser } from "./support/lab.js";
import { shownText } from "./support/sharing.js";

const withLab = sharedBrowser();
const server = await serve();
after(server.close);

const SIX = readFileSync(path.join(root, "tests/fixtures/cases/six.txt"));
const COUNTING = "Points in this answer count";

async function firstAnswer(lab) {
  await lab.page.evaluate(() => toplab.ready);
  await lab.idle();
  const { score, count_from } = (await lab.call("document")).solutions[0];
  return { score, count_from };
}

test("the Check view says how points were counted, and what was left out", () =>
  withLab(async (lab) => {
    await lab.drop({ "six.txt": SIX, "ana.txt": "Student 12345\nRoute 1 :\n[0,1,2,5]\nRoute 2 :\n[0,3,4,5]" });
    await shownText(lab, "Points were counted from 0: the depots are in place.");
    await shownText(lab, 'Left out: line 1 "Student 12345"');
    assert.deepEqual(await firstAnswer(lab), { score: 50, count_from: 0 });
  }));

test("the counting can be overruled, which a reload and a link keep", () =>
  withLab({ url: server.url }, async (lab) => {
    await lab.drop({ "six.txt": SIX, "ben.txt": "Route 1: 3 4" });
    await shownText(lab, "nothing in the file shows that");
    assert.deepEqual(await firstAnswer(lab), { score: 35, count_from: 1 });
    await lab.choose(COUNTING, "From 0");
    await shownText(lab, "counted from 0, as asked");
    const link = await lab.call("link");

    await lab.page.reload();
    assert.deepEqual(await firstAnswer(lab), { score: 20, count_from: 0 });
    await withLab({ url: link }, async (other) => {
      assert.deepEqual(await firstAnswer(other), { score: 20, count_from: 0 });
      assert.equal((await other.widget(COUNTING)).value, "From 0");
    });
  }));
