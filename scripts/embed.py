"""Writes a C++ file whose FUNCTION lists the given files: embed.py OUTPUT FUNCTION FILE..."""

import os
import sys
from pathlib import Path


def string_view(data: bytes) -> str:
    escaped = "".join(f"\\{byte:o}" for byte in data)
    return f'std::string_view("{escaped}", {len(data)})'


def source_of(function: str, files: list[Path]) -> str:
    entries = ",\n".join(
        f"    {{{string_view(os.fsencode(file.name))}, {string_view(file.read_bytes())}}}"
        for file in files
    )
    return f"""#include <vector>
#include "render/embedded.hpp"
std::span<const toplab::EmbeddedFile> toplab::{function}() {{
  static const std::vector<EmbeddedFile> files{{
{entries}}};
  return files;
}}
"""


if __name__ == "__main__":
    Path(sys.argv[1]).write_text(source_of(sys.argv[2], [Path(name) for name in sys.argv[3:]]))
