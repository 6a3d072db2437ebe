"""Writes the page as one file, and as separate files in the folder `hosted` beside it:

bundle.py ESBUILD WEB_FOLDER ENGINE_JS BOUNDS_JS OUTPUT [ZOPFLI]
"""

import base64
import gzip
import hashlib
import json
import re
import shutil
import subprocess
import sys
import urllib.parse
from pathlib import Path
from typing import Optional


def minified(esbuild: str, source: Path, *flags: str) -> str:
    command = [esbuild, str(source), "--minify", "--log-level=error", *flags]
    return subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True).stdout.strip()


def packed(glue: Path, zopfli: Optional[Path]) -> str:
    """Zopfli writes gzip that is 4% smaller. More than one iteration gains next to nothing."""
    module = glue.with_suffix(".wasm")
    if zopfli:
        command = [zopfli, "--i1", "-c", module]
        small = subprocess.run(command, check=True, stdout=subprocess.PIPE).stdout
        # It reports no failure in its exit status.
        if gzip.decompress(small) != module.read_bytes():
            sys.exit(f"zopfli did not pack {module}")
    else:
        small = gzip.compress(module.read_bytes(), compresslevel=9, mtime=0)
    return base64.b64encode(small).decode()


def parts_of(
    esbuild: str, web: Path, engine: Path, bounds: Path, zopfli: Optional[Path]
) -> dict[str, str]:
    """By the names that index.html gives them in comments."""
    return {
        "icon.svg": (web / "icon.svg").read_text(encoding="utf-8").strip(),
        "style.css": minified(esbuild, web / "style.css"),
        "boot.js": minified(esbuild, web / "boot.js"),
        "engine.js": minified(esbuild, engine),
        "worker.js": minified(esbuild, web / "worker.js", "--bundle"),
        "engine.txt": packed(engine, zopfli),
        "bounds.js": minified(esbuild, bounds),
        "bounds.txt": packed(bounds, zopfli),
        "main.js": minified(esbuild, web / "main.js", "--bundle"),
    }


def single_page(template: str, parts: dict[str, str]) -> str:
    inline = {**parts, "icon.svg": "data:image/svg+xml," + urllib.parse.quote(parts["icon.svg"])}
    return re.sub(r"/\* ([\w.]+) \*/", lambda match: inline[match[1]], template)


def digest(text: str) -> str:
    return hashlib.sha256(text.encode()).hexdigest()[:10]


def hosted_files(template: str, parts: dict[str, str]) -> dict[str, str]:
    """Files are named by their content, so that no cache can mix two versions."""
    files = {}

    def add(name: str, text: str) -> str:
        name = name.replace(".", f".{digest(text)}.")
        files[name] = text
        return name

    names = {name: add(name, text) for name, text in parts.items()}
    of_worker = [names["engine.js"], names["bounds.js"], names["worker.js"]]
    start = add("start-worker.js", f"importScripts(...{of_worker})")
    page = template.replace('id="worker-source"', f'id="worker-source" data-start="{start}"')
    page = page.replace("/* icon.svg */", names["icon.svg"])
    page = page.replace(
        "<style>/* style.css */</style>",
        f'<link id="style" rel="stylesheet" href="{names["style.css"]}" />\n'
        '    <link rel="manifest" href="manifest.json" />\n'
        '    <link rel="apple-touch-icon" href="icon.png" />',
    )
    page = re.sub(r">/\* (\w+\.txt) \*/", lambda at: f' data-src="{names[at[1]]}">', page)
    files["index.html"] = re.sub(r">/\* ([\w.]+) \*/", lambda at: f' src="{names[at[1]]}">', page)
    return files


def service_worker(esbuild: str, web: Path, files: dict[str, str]) -> str:
    """index.html names every other file by its content, so it stands for the version."""
    version = json.dumps(digest(files["index.html"]))
    names = json.dumps([name for name in files if name != "index.html"])
    source = web / "hosted/service_worker.js"
    return minified(esbuild, source, f"--define:VERSION={version}", f"--define:FILES={names}")


def main(
    esbuild: str, web: Path, engine: Path, bounds: Path, output: Path, zopfli: Optional[Path] = None
) -> None:
    template = (web / "index.html").read_text(encoding="utf-8")
    parts = parts_of(esbuild, web, engine, bounds, zopfli)
    hosted = output.parent / "hosted"
    shutil.rmtree(hosted, ignore_errors=True)
    hosted.mkdir(parents=True)
    for name in ("manifest.json", "icon.png"):
        shutil.copy(web / "hosted" / name, hosted)
    files = hosted_files(template, parts)
    files["service-worker.js"] = service_worker(esbuild, web, files)
    for name, text in files.items():
        (hosted / name).write_text(text, encoding="utf-8")
    output.write_text(single_page(template, parts), encoding="utf-8")


if __name__ == "__main__":
    main(sys.argv[1], *map(Path, sys.argv[2:]))
