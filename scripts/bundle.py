"""Puts the page into one file: bundle.py ESBUILD WEB_FOLDER ENGINE_JS OUTPUT"""

import base64
import gzip
import re
import subprocess
import sys
from pathlib import Path


def minified(esbuild: str, source: Path, *flags: str) -> str:
    command = [esbuild, str(source), "--minify", "--log-level=error", *flags]
    return subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True).stdout.strip()


def bundle(esbuild: str, web: Path, engine: Path) -> str:
    module = gzip.compress(engine.with_suffix(".wasm").read_bytes(), compresslevel=6, mtime=0)
    parts = {
        "style": minified(esbuild, web / "style.css"),
        "engine": minified(esbuild, engine),
        "worker": minified(esbuild, web / "worker.js", "--bundle"),
        "module": base64.b64encode(module).decode(),
        "main": minified(esbuild, web / "main.js", "--bundle"),
    }
    template = (web / "index.html").read_text(encoding="utf-8")
    return re.sub(r"/\* (\w+) \*/", lambda match: parts[match[1]], template)


if __name__ == "__main__":
    output = Path(sys.argv[4])
    output.parent.mkdir(parents=True, exist_ok=True)
    output.write_text(bundle(sys.argv[1], Path(sys.argv[2]), Path(sys.argv[3])), encoding="utf-8")
