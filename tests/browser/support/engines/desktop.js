import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { findProgram } from "../browser.js";

const PATIENCE_MS = 90_000;

/** What `look` gives, once that is truthy. */
export async function eventually(what, look) {
  for (const deadline = Date.now() + PATIENCE_MS; Date.now() < deadline; await pause(50)) {
    const found = await look();
    if (found) return found;
  }
  throw new Error(`waited in vain for ${what}`);
}

/** A virtual screen and an empty home folder, with the programs that run there. */
export class Desktop {
  home = mkdtempSync(path.join(tmpdir(), "toplab-"));
  #programs = [];
  #display;

  /** Neither Firefox nor WebKit has WebGL without a screen. */
  async switchOn() {
    const server = this.run("Xvfb", ["-displayfd", "1", "-nolisten", "tcp", "-screen", "0", "1400x1000x24"]);
    this.#display = `:${await server.says(/^(\d+)$/m)}`;
  }

  /** `says(pattern)` waits for such output, and gives its first group. */
  run(name, words) {
    const env = { PATH: process.env.PATH, HOME: this.home, DISPLAY: this.#display, LANG: "C.UTF-8", NO_AT_BRIDGE: "1" };
    // In a group of its own, so that its children end with it.
    const program = spawn(findProgram(name), words, { env, detached: true, stdio: ["ignore", "pipe", "pipe"] });
    this.#programs.unshift(program);
    let output = "";
    for (const stream of [program.stdout, program.stderr]) stream.on("data", (text) => (output += text));
    function assertRunning() {
      if (hasEnded(program)) throw new Error(`${name} has ended:\n${output}`);
    }
    const says = (pattern) => eventually(`${name} to start`, () => output.match(pattern)?.[1] ?? assertRunning());
    return { says, assertRunning };
  }

  async switchOff() {
    for (const program of this.#programs.splice(0)) {
      if (hasEnded(program)) continue;
      const ended = once(program, "exit");
      process.kill(-program.pid);
      await ended;
    }
    rmSync(this.home, { recursive: true, force: true, maxRetries: 10 });
  }
}

const hasEnded = (program) => program.exitCode !== null || program.signalCode !== null;
