import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../../..", import.meta.url));

/** A folder that lasts for one test, with copies of the named parts of the project and its own cache. */
export class Scratch {
  constructor(t, ...parts) {
    this.folder = realpathSync(mkdtempSync(path.join(tmpdir(), "toplab-")));
    t.after(() => rmSync(this.folder, { recursive: true }));
    for (const part of parts) cpSync(path.join(root, part), this.path(part), { recursive: true });
    // What a git hook or an outer make has set must not reach the commands that are tested.
    const inherited = Object.entries(process.env).filter(([name]) => !/^(GIT_|MAKE)/.test(name));
    this.env = { ...Object.fromEntries(inherited), XDG_CACHE_HOME: this.path("cache") };
  }

  path = (name) => path.join(this.folder, name);
  has = (name) => existsSync(this.path(name));
  read = (name) => readFileSync(this.path(name), "utf8");

  write(name, text) {
    mkdirSync(path.dirname(this.path(name)), { recursive: true });
    writeFileSync(this.path(name), text, { mode: text.startsWith("#!") ? 0o755 : 0o644 });
  }

  /** What a shell script prints, provided that it succeeds. */
  run = (script) => this.#output(script, true);
  /** What it prints, provided that it fails. */
  fail = (script) => this.#output(script, false);

  #output(script, shouldPass) {
    const options = { cwd: this.folder, env: this.env, encoding: "utf8" };
    const { status, stdout } = spawnSync("bash", ["-euo", "pipefail", "-c", `exec 2>&1; ${script}`], options);
    assert.equal(status === 0, shouldPass, `${script} ended with ${status}:\n${stdout}`);
    return stdout.trim();
  }

  /** Commits all files of a folder, which becomes a repository if it is none. Returns the commit. */
  commit(folder = ".") {
    const git = `git -C ${folder} -c user.name=test -c user.email=`;
    this.run(`${git} init -b main; ${git} add .; ${git} commit --no-gpg-sign -m Change`);
    return this.run(`${git} rev-parse HEAD`);
  }
}
