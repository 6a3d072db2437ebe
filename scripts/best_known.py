"""Writes src/io/best_known.inc: the fingerprint and the published score of each benchmark.

Usage: python3 scripts/best_known.py DATA_FOLDER
The folder holds best_known.csv, best_known_toptw.csv and the instances in chao/, dang/, oplib/ and toptw/.
Run `make cli` first.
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


def fingerprints(folder: Path, *flags: str) -> dict[str, str]:
    files = sorted(str(path) for path in folder.iterdir() if path.is_file())
    command = [str(ROOT / "build/native/toplab"), "info", "--json", *flags, *files]
    output = subprocess.run(command, check=True, capture_output=True, text=True).stdout
    instances = [json.loads(line)["instance"] for line in output.splitlines()]
    return {instance["name"]: instance["fingerprint"] for instance in instances}


def window_lines(data: Path) -> list[str]:
    """The files give no number of vehicles, so each has a score for 1 to 4."""
    known = {m: fingerprints(data / "toptw", "--vehicles", m) for m in "1234"}
    lines = ["", "// Solomon and Cordeau et al., as adapted by Righini and Salani and by Montemanni and Gambardella."]
    with open(data / "best_known_toptw.csv", newline="") as table:
        for row in csv.DictReader(table):
            fields = f'"{row["instance"]}", {row["best_known"]}, false, kToptwSource'
            lines.append(f"{{0x{known[row['m']][row['instance']]}, {{{fields}}}}},")
    return lines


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
    lines += window_lines(data)
    (ROOT / "src/io/best_known.inc").write_text("\n".join(lines) + "\n")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
