// Uses what `make package` built as a stranger would, outside the checkout.
import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, readdirSync, rmSync, symlinkSync } from "node:fs";
import { homedir, tmpdir } from "node:os";
import path from "node:path";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import { cliJson, root } from "../browser/support/browser.js";
import { sharedBrowser } from "../browser/support/lab.js";

const withLab = sharedBrowser();
const scratch = mkdtempSync(path.join(tmpdir(), "toplab-"));
after(() => rmSync(scratch, { recursive: true }));
const run = (program, words, options) =>
  execFileSync(program, words, { cwd: scratch, encoding: "utf8", stdio: "pipe", ...options });
const expected = cliJson("construct", "p5.2.r", "--method", "h4:p=30");

function unpack(ending) {
  const archive = readdirSync(path.join(root, "dist")).find((name) => name.endsWith(ending));
  run("cmake", ["-E", "tar", "xf", path.join(root, "dist", archive)]);
  return path.join(scratch, archive.slice(0, -ending.length));
}

// The compiler's cache spares the layers that have not changed since the last run.
function cacheSettings() {
  const asked = spawnSync("ccache", ["--get-config", "cache_dir"], { encoding: "utf8" });
  if (asked.status !== 0) return {};
  const launchers = { CMAKE_C_COMPILER_LAUNCHER: "ccache", CMAKE_CXX_COMPILER_LAUNCHER: "ccache" };
  return { ...launchers, CCACHE_DIR: asked.stdout.trim(), CCACHE_BASEDIR: scratch, CCACHE_DEPEND: "1" };
}

function checkConsumer(name, setting, variables = {}) {
  const env = { ...process.env, ...cacheSettings(), ...variables };
  cpSync(path.join(root, "tests/package/consumer"), path.join(scratch, name), { recursive: true });
  // The browser's tests may be running beside this one, and they have time-outs.
  const cmake = (...words) => run("nice", ["-n", "19", "cmake", ...words], { env });
  cmake("-S", name, "-B", `${name}/build`, "-G", "Ninja", setting);
  cmake("--build", `${name}/build`);
  const [built, optimised, best, own] = run(`${name}/build/consumer`, []).split(" ").map(Number);
  assert.deepEqual([built, best, own], [expected.solutions[0].score, 1260, 5]);
  assert.ok(optimised > built && optimised <= best);
}

test("the web archive holds a working page and its notices", () => {
  const folder = unpack(".zip");
  assert.match(readFileSync(`${folder}/THIRD-PARTY-NOTICES.txt`, "utf8"), /Omar Cornut[^]*Open Font License/i);
  return withLab({ url: pathToFileURL(`${folder}/index.html`).href }, async (lab) => {
    await lab.call("open", "p5.2.r");
    assert.deepEqual(await lab.call("construct", { method: "h4:p=30" }), expected);
    await lab.click("Population");
    await lab.click("Diversity matrix", 0.2, 0.7);
    await lab.widget("PointCount table");
  });
});

test("the web archive holds the hosted form as it was tested", () => {
  const folder = unpack(".zip");
  const files = readdirSync(path.join(root, "dist/hosted"));
  assert.ok(files.includes("index.html"));
  assert.deepEqual(readdirSync(`${folder}/hosted`), files);
});

test("the native archive holds the command line, and a library for find_package", () => {
  const folder = unpack(".tar.gz");
  const printed = run(`${folder}/bin/toplab`, ["construct", "p5.2.r", "--method", "h4:p=30", "--json"]);
  assert.deepEqual(JSON.parse(printed), expected);
  checkConsumer("installed", `-DCMAKE_PREFIX_PATH=${folder}`);
});

test("FetchContent builds the library from a git URL, without Emscripten", () => {
  // A repository of the working tree, so that changes are tested before they are committed.
  for (const part of ["CMakeLists.txt", "versions.txt", "cmake", "src"]) {
    cpSync(path.join(root, part), path.join(scratch, "repository", part), { recursive: true });
  }
  const git = (...words) => run("git", ["-C", "repository", "-c", "user.name=test", "-c", "user.email=", ...words]);
  git("init", "--initial-branch=main");
  git("add", ".");
  git("commit", "--no-gpg-sign", "--message=Copy");

  // A cache with the libraries' sources alone, so that the test needs no network.
  const sources = path.join(process.env.XDG_CACHE_HOME || path.join(homedir(), ".cache"), "toplab/src");
  run("mkdir", ["-p", "cache/toplab"]);
  symlinkSync(sources, path.join(scratch, "cache/toplab/src"));
  const variables = { XDG_CACHE_HOME: path.join(scratch, "cache") };
  checkConsumer("fetched", `-DTOPLAB_GIT_URL=${pathToFileURL(path.join(scratch, "repository"))}`, variables);
});
