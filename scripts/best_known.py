"""Writes src/io/best_known.inc: the fingerprint and the published score of each benchmark.

Usage: python3 scripts/best_known.py DATA_FOLDER
The folder holds best_known.csv and the instances in chao/, dang/ and oplib/. Run `make cli` first.
"""

import csv
import json
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
SOURCES = {
    "chao": "Chao, Golden and Wasil (1996). Scores: Bouly et al. (2010), Kim et al. (2013) and later.",
    "dang": "Dang, Guibadj and Moukrim (2013). Scores: the table in the GitHub repository\n"
    "// haoyangliao3-tech/ejection-aware-alns-top, three raised by verified routes from\n"
    "// CharlyChgn/VLS-Team-Orienteering-Problem.",
    "oplib": "OPLib, by Kobeaga, Merino and Lozano. Scores: Santini (2019). Those not marked optimal\n"
    "// may since have been beaten.",
}


def fingerprints(folder: Path) -> dict[str, str]:
    files = sorted(str(path) for path in folder.iterdir() if path.is_file())
    command = [str(ROOT / "build/native/toplab"), "info", "--json", *files]
    output = subprocess.run(command, check=True, capture_output=True, text=True).stdout
    instances = [json.loads(line)["instance"] for line in output.splitlines()]
    return {instance["name"]: instance["fingerprint"] for instance in instances}


def main(data: Path) -> None:
    with open(data / "best_known.csv", newline="") as table:
        rows = list(csv.DictReader(table))
    lines = ["// Written by scripts/best_known.py: {fingerprint, {name, best-known score, is optimal}}."]
    for benchmark, source in SOURCES.items():
        known = fingerprints(data / benchmark)
        lines += ["", f"// {source}"]
        for row in rows:
            if row["set"] == benchmark:
                name, optimal = row["instance"], "true" if row["optimal"] == "1" else "false"
                lines.append(f'{{0x{known[name]}, {{"{name}", {row["best_known"]}, {optimal}}}}},')
    (ROOT / "src/io/best_known.inc").write_text("\n".join(lines) + "\n")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
