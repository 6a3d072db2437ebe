// The checks must still fail when they should, whatever is cached, chosen or run side by side.
import assert from "node:assert/strict";
import { test } from "node:test";
import { Scratch } from "./support/scratch.js";

test("clang-tidy is skipped only for the very text, flags and settings that passed", (t) => {
  const checkout = (header, flags = "") => {
    const scratch = new Scratch(t, "scripts", "versions.txt", ".clang-tidy", ".clang-format");
    scratch.write("src/model/a.hpp", `#pragma once\n${header}\n`);
    scratch.write("src/model/a.cpp", '#include "model/a.hpp"\n');
    const command = `c++ -I${scratch.path("src")} ${flags} -o CMakeFiles/toplab_model.dir/a.o -c a.cpp`;
    scratch.write("build/native/compile_commands.json", JSON.stringify([{ command }]));
    scratch.run("git init");
    scratch.env.XDG_CACHE_HOME = cache.folder;
    return scratch;
  };
  const cache = new Scratch(t);
  const lint = "scripts/lint.sh src/model/a.cpp";
  const excused = "#ifdef MORE\nint* more = 0;\n#endif\nint* pointer = 0;  // NOLINT";
  assert.match(checkout(excused).run(lint), /1 of 1 batches are tidy, 0 known/);
  assert.match(checkout(excused).run(lint), /1 of 1 batches are tidy, 1 known/);
  assert.match(checkout(excused, "-DMORE").fail(lint), /use nullptr/);

  const bare = checkout(excused.replace("  // NOLINT", ""));
  assert.match(bare.fail(lint), /use nullptr/);
  assert.match(bare.fail(lint), /found faults: clang-tidy/);

  const stricter = checkout(excused.replace("NOLINT", "NOLINT(modernize-use-nullptr)"));
  stricter.run(lint);
  stricter.run("sed -i 's/  -\\*,/&cppcoreguidelines-avoid-non-const-global-variables,/' .clang-tidy");
  assert.match(stricter.fail(lint), /non-const/);
});

test("a link is repeated when a library, a flag or the toolchain differs, or when it failed", (t) => {
  const scratch = new Scratch(t, "scripts");
  scratch.write("linker", "#!/bin/sh\necho linked; cp library.a out.wasm; echo glue >out.js; grep -qv broken library.a\n");
  const link = (toolchain, flag) => `rm -f out.*; python3 scripts/cached_link.py ${toolchain} ./linker ${flag} library.a -o out.js`;
  scratch.write("library.a", "one");
  assert.equal(scratch.run(link("A", "-O2")), "linked");
  assert.equal(scratch.run(link("A", "-O0")), "linked");
  assert.equal(scratch.run(link("B", "-O2")), "linked");
  scratch.write("library.a", "broken");
  assert.deepEqual([scratch.fail(link("A", "-O2")), scratch.fail(link("A", "-O2"))], ["linked", "linked"]);
  scratch.write("library.a", "one");
  assert.equal(scratch.run(link("A", "-O2")), "");
  assert.deepEqual([scratch.read("out.wasm"), scratch.read("out.js")], ["one", "glue\n"]);
});

test("the calls that Dear ImGui changed are refused outside their file", (t) => {
  const scratch = new Scratch(t, "scripts", "versions.txt", ".clang-format", "src/ui/imgui_versions.hpp");
  scratch.write("scripts/tidy.py", "");
  scratch.write("src/ui/box.cpp", "void fill() { list.AddRectFilled(a, b, ink); }\n");
  scratch.run("git init; scripts/lint.sh src");
  scratch.write("src/ui/box.cpp", "void outline() { list.AddRect(a, b, ink); }\n");
  assert.match(scratch.fail("scripts/lint.sh src"), /src\/ui\/box.cpp:1:[^]*found faults: imgui-calls$/);
});

test("the workflow passes actionlint, and a faulty one does not", (t) => {
  const scratch = new Scratch(t, "scripts", "versions.txt", ".github");
  scratch.env.XDG_CACHE_HOME = process.env.XDG_CACHE_HOME ?? "";
  scratch.commit();
  if (scratch.run("scripts/lint.sh .github").includes("Skipped")) return t.skip("actionlint is not installed");
  const workflow = ".github/workflows/publish.yml";
  scratch.write(workflow, scratch.read(workflow).replace("needs: test", "needs: tset"));
  assert.match(scratch.fail("scripts/lint.sh .github"), /needs job "tset"[^]*found faults: actionlint/);
});

test("a forbidden header stops the configuration, also when it comes through another", (t) => {
  const scratch = new Scratch(t, "cmake");
  scratch.write(
    "CMakeLists.txt",
    `cmake_minimum_required(VERSION 3.25)
    project(user NONE)
    include(cmake/layers.cmake)
    toplab_forbid_include(app/share app/app.hpp)`,
  );
  scratch.write("src/app/app.hpp", '#include "app/share/visit.hpp"\n');
  scratch.write("src/app/share/visit.hpp", '#include "app/lab.hpp"\n');
  scratch.write("src/app/lab.hpp", "");
  scratch.run("cmake -G Ninja -B build");
  scratch.write("src/app/lab.hpp", '#include "app/app.hpp"\n');
  assert.match(scratch.fail("cmake -B build"), /app\/lab.hpp includes app\/app.hpp/);
});

test("one failing part fails the whole run and is named last, and the others still run", (t) => {
  const scratch = new Scratch(t, "scripts");
  scratch.write("Makefile", "bad:\n\t@false\ngood:\n\t@echo fine\n");
  assert.match(scratch.fail("scripts/together.sh bad good"), /fine[^]*had failed.*\n.*bad\] Error 1$/);
  assert.match(scratch.run("scripts/together.sh good"), /All parts passed/);
});

test("make check picks its parts from committed, changed and new files", (t) => {
  const scratch = new Scratch(t, "scripts");
  scratch.write("scripts/together.sh", '#!/bin/sh\nprintf "%s\\n" "$@"\n');
  for (const name of ["edit", "main_job"]) scratch.write(`tests/browser/${name}.test.js`, "");
  scratch.write("src/io/read.cpp", "");
  scratch.commit();
  assert.equal(scratch.run("scripts/check.sh"), "Nothing differs from main.");

  scratch.run("git switch -c work");
  scratch.write("tests/io/table_test.cpp", "");
  scratch.commit();
  scratch.write("src/io/read.cpp", "changed");
  const native = scratch.run("scripts/check.sh");
  assert.match(native, /^Making lint test-native\n/);
  assert.ok(native.includes("'~[slow],[#table_test]'"));
  assert.ok(native.includes("LINT_PATHS=src/io/read.cpp tests/io/table_test.cpp\n"));

  scratch.write("src/ui/edit/new.cpp", "");
  assert.match(scratch.run("scripts/check.sh"), /BROWSER_TESTS=tests\/browser\/edit.test.js\n[^]*\ntest-browser\n/);
  scratch.write("web/main.js", "");
  assert.match(scratch.run("scripts/check.sh"), /BROWSER_TESTS=.*edit.test.js .*main_job.test.js\n/);
});
