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
AUTHORS = {
    "chao": "Chao, Golden and Wasil (1996)",
    "dang": "Dang, Guibadj and Moukrim (2013)",
    "oplib": "OPLib, by Kobeaga, Merino and Lozano",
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
    lines = ["// Written by scripts/best_known.py: {fingerprint, {name, best-known score, is optimal, source}}."]
    for benchmark, authors in AUTHORS.items():
        known = fingerprints(data / benchmark)
        lines += ["", f"// {authors}."]
        for row in rows:
            if row["set"] == benchmark:
                name, optimal = row["instance"], "true" if row["optimal"] == "1" else "false"
                fields = f'"{name}", {row["best_known"]}, {optimal}, k{benchmark.title()}Source'
                lines.append(f"{{0x{known[name]}, {{{fields}}}}},")
    (ROOT / "src/io/best_known.inc").write_text("\n".join(lines) + "\n")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
