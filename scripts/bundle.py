"""Puts the page into one file: bundle.py ESBUILD WEB_FOLDER ENGINE_JS BOUNDS_JS OUTPUT"""

import base64
import gzip
import re
import subprocess
import sys
from pathlib import Path


def minified(esbuild: str, source: Path, *flags: str) -> str:
    command = [esbuild, str(source), "--minify", "--log-level=error", *flags]
    return subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True).stdout.strip()


def packed(glue: Path) -> str:
    module = gzip.compress(glue.with_suffix(".wasm").read_bytes(), compresslevel=9, mtime=0)
    return base64.b64encode(module).decode()


def bundle(esbuild: str, web: Path, engine: Path, bounds: Path) -> str:
    parts = {
        "style": minified(esbuild, web / "style.css"),
        "engine": minified(esbuild, engine),
        "worker": minified(esbuild, web / "worker.js", "--bundle"),
        "module": packed(engine),
        "bounds": minified(esbuild, bounds),
        "bounds_module": packed(bounds),
        "main": minified(esbuild, web / "main.js", "--bundle"),
    }
    template = (web / "index.html").read_text(encoding="utf-8")
    return re.sub(r"/\* (\w+) \*/", lambda match: parts[match[1]], template)


if __name__ == "__main__":
    output = Path(sys.argv[5])
    output.parent.mkdir(parents=True, exist_ok=True)
    output.write_text(bundle(sys.argv[1], *map(Path, sys.argv[2:5])), encoding="utf-8")
