// Runs the manual's commands and examples as they are typed.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { test } from "node:test";
import { cli, root } from "./support/browser.js";
import { sharedBrowser } from "./support/lab.js";

const withLab = sharedBrowser();
const PAGES = ["README.md", ...readdirSync(`${root}/docs`).filter((name) => name.endsWith(".md")).map((name) => `docs/${name}`)];
// These name the reader's own files or the public benchmarks, or other programs with tests of their own.
const NEEDS_MORE = /class\.zip|mails\/|trip\.xlsx|places\.geojson|\$PAPER|chao\/|parallel |cbc /;

const textOf = (page) => readFileSync(path.join(root, page), "utf8");
const blocks = (page, language) =>
  [...textOf(page).matchAll(new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, "gms"))].map((match) => match[1]);

function readersFolder(t) {
  const folder = mkdtempSync(path.join(tmpdir(), "toplab-manual-"));
  t.after(() => rmSync(folder, { recursive: true }));
  const [places, day, times] = blocks("docs/sheets.md", "csv");
  const answer = cli("construct", "p5.2.r");
  const files = {
    "places.csv": places,
    "day.csv": day,
    "times.csv": times,
    "mine.csv": blocks("docs/comparing.md", "csv")[0],
    "c101.txt": blocks("docs/formats.md", "text")[1],
    "answer.txt": answer,
    "more-answers/second.txt": answer,
  };
  mkdirSync(path.join(folder, "more-answers"));
  for (const [name, text] of Object.entries(files)) writeFileSync(path.join(folder, name), text);
  symlinkSync(path.join(root, "build"), path.join(folder, "build"));
  return folder;
}

test("the manual's commands succeed", (t) => {
  const options = { cwd: readersFolder(t), encoding: "utf8", env: { PATH: `${root}/build/native:${process.env.PATH}` } };
  const commands = PAGES.flatMap((page) => [...blocks(page, "sh"), ...(textOf(page).match(/^ {4}toplab .*/gm) ?? [])]);
  const runnable = commands.filter((command) => /^ *(build\/native\/)?toplab /m.test(command) && !NEEDS_MORE.test(command));
  assert.ok(runnable.length > 15);
  for (const command of runnable) {
    const { status, stdout, stderr } = spawnSync("bash", ["-eo", "pipefail", "-c", command], options);
    assert.ok(status === 0 && stdout, `${command}\n${stderr}`);
  }
});

test("the manual's instances open, and its script runs", () =>
  withLab(async (lab) => {
    for (const example of [...blocks("docs/formats.md", "json"), ...blocks("docs/formats.md", "text")]) {
      await lab.call("open", example);
      assert.ok((await lab.call("document")).instance.points.length > 1);
    }
    await lab.page.evaluate(`(async () => { ${blocks("docs/api.md", "js")[0]} })()`);
    assert.equal((await lab.call("document")).solutions[0].score, 10);
  }));
