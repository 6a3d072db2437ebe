// The set-up and CMake against a versions.txt that names local repositories and files.
import assert from "node:assert/strict";
import { test } from "node:test";
import { Scratch } from "./support/scratch.js";

const PARTS = ["emsdk-setup.sh", "versions.txt", "scripts/setup", "cmake"];

/** A library with two commits, and a project that prints the one it was given. */
function withLibrary(t) {
  const scratch = new Scratch(t, ...PARTS);
  const commits = ["first", "second"].map((text) => {
    scratch.write("upstream/content", text);
    return scratch.commit("upstream");
  });
  scratch.write(
    "CMakeLists.txt",
    `cmake_minimum_required(VERSION 3.25)
    project(user NONE)
    include(cmake/fetch.cmake)
    toplab_fetch(thing)
    file(COPY_FILE \${thing_SOURCE_DIR}/content \${PROJECT_BINARY_DIR}/content)`,
  );
  const pin = (commit, place = "upstream") =>
    scratch.write("versions.txt", `llvm 19\nthing 1.0 ${commit} file://${scratch.path(place)} thing trixie 1\n`);
  const configured = () => scratch.run("cmake -G Ninja -B build >/dev/null; cat build/content");
  return { scratch, commits, pin, configured };
}

const inSetup = (command, isDebian = true) => `project_dir=$PWD cache_dir=$XDG_CACHE_HOME/toplab
  for part in common versions pinned; do source scripts/setup/$part.sh; done
  is_debian() { ${isDebian}; }
  unpack_stand_in() { echo stand-in >"$2/content"; }
  ${command}`;

test("the set-up takes the pinned commit, and a cache of another does not pass for it", (t) => {
  const { scratch, commits, pin, configured } = withLibrary(t);
  pin(commits[0]);
  scratch.run(inSetup("install_libraries"));
  assert.equal(configured(), "first");
  pin(commits[1]);
  scratch.run(inSetup("install_libraries"));
  scratch.run("rm -r upstream");
  assert.equal(scratch.run(inSetup("install_libraries")), "");
  assert.equal(configured(), "second");
});

test("without the set-up, CMake fetches the pinned commit, and follows a change of it", (t) => {
  const { scratch, commits, pin, configured } = withLibrary(t);
  scratch.write("cache/toplab/src/thing/content", "of no known version");
  pin(commits[0]);
  assert.equal(configured(), "first");
  pin(commits[1]);
  assert.equal(configured(), "second");
  pin("1".repeat(40));
  assert.match(scratch.fail("cmake -B build"), /Could not fetch 1{40}/);
});

test("a commit out of reach gives way to Debian's stand-in, and elsewhere stops the set-up", (t) => {
  const { scratch, commits, pin, configured } = withLibrary(t);
  pin(commits[0], "missing");
  assert.match(scratch.fail(inSetup("install_libraries", false)), /could not fetch thing/);
  assert.equal(scratch.run("ls cache/toplab/src"), "");
  assert.match(scratch.run(inSetup("install_libraries")), /Could not fetch[^]*Debian's thing/);
  assert.equal(configured(), "stand-in");
});

test("an archive is unpacked only if it has the pinned checksum", (t) => {
  const { scratch, pin } = withLibrary(t);
  const [checksum] = scratch.run("cmake -E tar cf a.zip --format=zip upstream/content; sha256sum a.zip").split(" ");
  const install = inSetup("install_once unpacked thing unpack_zip thing");
  pin("0".repeat(64), "a.zip");
  assert.match(scratch.fail(install), /not the one in versions.txt/);
  assert.ok(!scratch.has("cache/toplab/unpacked"));
  pin(checksum, "a.zip");
  scratch.run(install);
  assert.equal(scratch.read("cache/toplab/unpacked/upstream/content"), "second");
});

for (const [tool, prints, complaint] of [
  ["cmake", "cmake version 3.22.1", "cmake 3.25 or later, and this system has 3.22.1"],
  ["cmake", "cmake version 3.9.6", "cmake 3.25 or later"],
  ["node", "v12.22.9", "node 18.18 or later"],
  ["python3", "Python 3.8.10", "python 3.9 or later"],
  ["compiler", "gcc 11", "gcc 12 or later"],
]) {
  test(`"${prints}" is refused before any download`, (t) => {
    const scratch = new Scratch(t, ...PARTS);
    scratch.write(`bin/${tool}`, `#!/bin/sh\necho ${prints}\n`);
    const compiler = tool === "compiler" ? "CXX=compiler" : "";
    assert.ok(scratch.fail(`PATH=$PWD/bin:$PATH ${compiler} ./emsdk-setup.sh`).includes(complaint));
    assert.ok(!scratch.has("cache"));
  });
}

test("files that cannot read versions.txt agree with it, and every pin is whole", (t) => {
  const scratch = new Scratch(t, ...PARTS, "Dockerfile", "CMakeLists.txt");
  const ask = (command) => scratch.run(inSetup(command));
  assert.ok(scratch.read("Dockerfile").includes(`FROM debian:${ask("version_of debian")} `));
  assert.ok(scratch.read("CMakeLists.txt").includes(`required(VERSION ${ask("version_of cmake")})`));
  const commits = ask("for name in emscripten $(library_names); do pin_of $name; done").split("\n");
  assert.ok(commits.length > 10);
  for (const commit of commits) assert.match(commit, /^[0-9a-f]{40}$/);
});
