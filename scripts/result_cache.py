"""Keeps the results of slow tools for all checkouts, under a hash of what decides them."""

import hashlib
import os
import shutil
import tempfile
import time
from contextlib import suppress
from pathlib import Path

CACHE = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "toplab"
KEPT_SECONDS = 14 * 24 * 3600


class CachedResult:
    def __init__(self, tool: str, inputs: list[bytes]):
        digest = hashlib.sha256(b"".join(hashlib.sha256(part).digest() for part in inputs))
        self.folder = CACHE / "results" / tool / digest.hexdigest()

    def restore(self, files: list[Path]) -> bool:
        """Copies the stored files into place. Returns whether there was a result."""
        try:
            os.utime(self.folder)
            for file in files:
                shutil.copyfile(self.folder / file.name, file)
        except OSError:
            return False
        return True

    def store(self, files: list[Path]) -> None:
        """Stores all of a result or nothing, and drops those that are long unused."""
        # Another build may have stored the same first, and a full disk costs only time.
        with suppress(OSError):
            self.folder.parent.mkdir(parents=True, exist_ok=True)
            for other in self.folder.parent.iterdir():
                if other.stat().st_mtime < time.time() - KEPT_SECONDS:
                    shutil.rmtree(other)
            partial = Path(tempfile.mkdtemp(dir=self.folder.parent))
            for file in files:
                shutil.copyfile(file, partial / file.name)
            partial.rename(self.folder)
