"""Runs Emscripten's link unless its result is known: cached_link.py TOOLCHAIN_ID COMMAND..."""

import os
import shlex
import subprocess
import sys
from pathlib import Path

from result_cache import CachedResult


def inputs_of(words: list[str], output: Path) -> list[bytes]:
    """Each word, and the contents of each file that a word names, also after `=` or `@`."""
    inputs = []
    for word in words:
        inputs.append(word.encode())
        file = Path(word.rpartition("=")[2].removeprefix("@"))
        if file != output and os.path.isfile(file):
            inputs.append(file.read_bytes())
            if word.startswith("@"):
                inputs += inputs_of(shlex.split(file.read_text()), output)
    return inputs


def link(toolchain: str, command: list[str]) -> int:
    glue = Path(command[command.index("-o") + 1])
    outputs = [glue, glue.with_suffix(".wasm")]
    settings = sorted(f"{name}={value}" for name, value in os.environ.items()
                      if name.startswith(("EMCC_", "EM_")))
    result = CachedResult("link", inputs_of([toolchain, *settings, *command], glue))
    if result.restore(outputs):
        return 0
    code = subprocess.run(command, check=False).returncode
    if code == 0:
        result.store(outputs)
    return code


if __name__ == "__main__":
    sys.exit(link(sys.argv[1], sys.argv[2:]))
