"""Runs clang-tidy on source and tests, or on the named targets: tidy.py [model ui tests ...]

It checks the build's batches rather than single files, which takes a fraction of the time.
"""

import json
import os
import re
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
CACHE = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "toplab"


def own_units(preset: str) -> dict[str, str]:
    """Maps each of the project's translation units to its target, without the common prefix."""
    subprocess.run(["cmake", "--preset", preset], cwd=ROOT, check=True, stdout=subprocess.DEVNULL)
    units = {}
    for entry in json.loads((ROOT / "build" / preset / "compile_commands.json").read_text()):
        target = re.search(r"CMakeFiles/(?:toplab_)?(\w+)\.dir", entry["command"])
        is_generated = Path(entry["file"]).parent == ROOT / "build" / preset
        if target and "-Wshadow" in entry["command"] and not is_generated:
            units[entry["file"]] = target[1]
    return units


def emscripten_flags() -> list[str]:
    command = [str(CACHE / "emscripten" / "em++"), "--cflags"]
    flags = subprocess.run(command, check=True, capture_output=True, text=True).stdout.split()
    wanted = [flag for flag in flags if flag.startswith(("--sysroot", "-iwithsysroot"))]
    wanted = [flag.replace("-iwithsysroot", "-isystem=") for flag in wanted]
    return ["--target=wasm32-unknown-emscripten", *wanted]


def is_tidy(preset: str, unit: str, flags: list[str]) -> bool:
    command = ["clang-tidy-19", "--quiet", f"-p={ROOT / 'build' / preset}", unit]
    command += [f"--header-filter=^{re.escape(str(ROOT))}/(src|tests)/"]
    command += [f"--extra-arg={flag}" for flag in flags]
    result = subprocess.run(command, capture_output=True, text=True, check=False)
    if result.returncode != 0:
        print(result.stdout or result.stderr, flush=True)
    return result.returncode == 0


def main(targets: list[str]) -> int:
    native = own_units("native")
    work = [("native", unit, [], target) for unit, target in native.items()]
    # Programs of their own, outside the batches. clang-tidy borrows a neighbour's flags for them.
    headers = [f"-I{ROOT / 'tests'}", f"-isystem{CACHE / 'src/json/include'}"]
    for pattern in ("fuzz/*.cpp", "bench/*.cpp", "package/consumer/*.cpp"):
        work += [("native", str(file), headers, "programs") for file in (ROOT / "tests").glob(pattern)]
    flags = emscripten_flags()
    for unit, target in own_units("wasm").items():
        if target not in native.values():
            work.append(("wasm", unit, flags, target))
    work = [item for item in work if not targets or item[3] in targets]
    if not work:
        sys.exit(f"no target is called {' or '.join(targets)}")
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        results = list(pool.map(lambda item: is_tidy(*item[:3]), work))
    print(f"{results.count(True)} of {len(results)} batches are tidy")
    return 0 if all(results) else 1


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
