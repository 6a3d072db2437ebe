"""Runs clang-tidy on files, with the configured builds' flags: tidy.py LLVM_VERSION FILE...

The files of a target are checked as one batch, which takes a fraction of the time. A batch that
has passed is not checked again until something that it reads changes.
"""

import functools
import json
import os
import re
import shlex
import shutil
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from result_cache import CachedResult

ROOT = Path(__file__).resolve().parent.parent
# Programs of their own, each with a main function or a fuzzer's entry.
PROGRAMS = re.compile(r"src/\w+\.\w+|tests/(fuzz|bench|package)/.*")


def output_of(*command: str) -> bytes:
    return subprocess.run(command, cwd=ROOT, check=True, stdout=subprocess.PIPE).stdout


@functools.cache
def emscripten_flags(compiler: str) -> list[str]:
    flags = output_of(compiler, "--cflags").decode().split()
    wanted = [flag for flag in flags if flag.startswith(("--sysroot", "-iwithsysroot"))]
    wanted = [flag.replace("-iwithsysroot", "-isystem=") for flag in wanted]
    return ["--target=wasm32-unknown-emscripten", *wanted]


def parsing_flags(words: list[str]) -> list[str]:
    """Drops files, and what sets quick builds apart, so that both kinds share their passes."""
    paired = ("-o", "-c", "-Xclang", "-include")
    return [word for before, word in zip(["", *words], words)
            if before not in paired and word not in paired and not word.startswith(("-O", "-Winvalid-pch"))]


@functools.cache
def flags_of(target: str) -> list[str]:
    """A target's flags in the native build, or else in the page's."""
    for preset in ("native", "wasm"):
        for entry in json.loads((ROOT / "build" / preset / "compile_commands.json").read_text()):
            if f"CMakeFiles/{target}.dir/" in entry["command"]:
                compiler, *flags = parsing_flags(shlex.split(entry["command"]))
                return flags + (emscripten_flags(compiler) if preset == "wasm" else [])
    sys.exit(f"no build has a target called {target}")


def target_of(file: str) -> str:
    if module := {"src/page_exports.cpp": "engine", "src/bounds_exports.cpp": "bounds"}.get(file):
        return module
    top, folder, *rest = file.split("/")
    return f"toplab_{folder}" if top == "src" and rest else "toplab_tests"


def batches_of(files: list[str]) -> dict[str, list[str]]:
    batches = {}
    # Headers go last, where they add only what no source has included.
    for file in sorted(files, key=lambda file: (file.endswith(".hpp"), file)):
        batches.setdefault(file if PROGRAMS.fullmatch(file) else target_of(file), []).append(file)
    return batches


def result_of(llvm: str, unit: Path, flags: list[str]) -> CachedResult:
    tool = shutil.which(f"clang-tidy-{llvm}")
    inputs = [
        # The very text of every included file, with its comments, macros and layout.
        output_of(f"clang++-{llvm}", "-E", "-frewrite-includes", "-w", *flags, str(unit)),
        shlex.join(flags).encode(),
        output_of(tool, "--dump-config", str(unit), "--"),
        f"{tool} {os.path.getsize(tool)} {os.path.getmtime(tool)}".encode(),
        Path(__file__).read_bytes(),
    ]
    inputs = [part.replace(bytes(unit), b"<unit>").replace(bytes(ROOT), b"<root>") for part in inputs]
    return CachedResult("tidy", inputs)


def verdict_on(llvm: str, unit: Path, flags: list[str]) -> str:
    try:
        result = result_of(llvm, unit, flags)
    except subprocess.CalledProcessError:
        return "failed"
    if result.restore([]):
        return "known"
    command = [f"clang-tidy-{llvm}", "--quiet", f"--header-filter=^{re.escape(str(ROOT))}/(src|tests)/",
               str(unit), "--", *flags]
    run = subprocess.run(command, cwd=ROOT, capture_output=True, text=True, check=False)
    if run.returncode != 0:
        print(run.stdout or run.stderr, flush=True)
        return "failed"
    # A file that was saved meanwhile may not be the one that passed.
    if result_of(llvm, unit, flags).folder == result.folder:
        result.store([])
    return "passed"


def main(llvm: str, files: list[str]) -> int:
    with tempfile.TemporaryDirectory(dir=ROOT / "build") as scratch:
        work = []
        for name, batch in batches_of(files).items():
            unit = ROOT / name
            if not name.endswith(".cpp"):
                unit = Path(scratch) / f"batch_{len(work)}.cpp"
                unit.write_text("".join(f'#include "{ROOT / file}"\n' for file in batch))
            work.append((len(batch), unit, flags_of(target_of(batch[0]))))
        with ThreadPoolExecutor(os.cpu_count()) as pool:
            longest_first = sorted(work, reverse=True)
            verdicts = list(pool.map(lambda item: verdict_on(llvm, *item[1:]), longest_first))
    tidy = len(verdicts) - verdicts.count("failed")
    print(f"{tidy} of {len(verdicts)} batches are tidy, {verdicts.count('known')} known from before")
    return 0 if tidy == len(verdicts) else 1


if __name__ == "__main__":
    sys.exit(main(sys.argv[1], sys.argv[2:]))
