#!/usr/bin/env python3
"""Merges CSV files of `reline compare` into best.tsv: the least cost and the highest bound known.

    ./reline compare instances/small instances/medium instances/large instances/rules instances/plant \\
        --engines auto --seeds 1,2,3 --time 60s --out runs.csv
    instances/best.py runs.csv
"""

import csv
import sys
from decimal import Decimal
from pathlib import Path

FOLDER = Path(__file__).resolve().parent
TABLE = FOLDER / "best.tsv"


def rows(path, delimiter):
    with open(path, newline="", encoding="utf-8-sig") as file:
        return list(csv.DictReader(file, delimiter=delimiter))


def main(files):
    recipes = (FOLDER / "recipes.txt").read_text(encoding="utf-8").splitlines()
    names = [Path(line.split()[0]).name for line in recipes if not line.startswith("#")]
    known = [(row["problem"], row["best"], row["bound"]) for row in rows(TABLE, "\t")] if TABLE.exists() else []
    for file in files:
        known += [(Path(row["problem"]).stem, row["cost"], row["lowerBound"]) for row in rows(file, ",")]
    for stranger in sorted({name for name, _, _ in known} - set(names)):
        print(f"left out {stranger}: not in recipes.txt", file=sys.stderr)

    lines = ["problem\tbest\tstatus\tbound"]
    for name in names:
        best = min((Decimal(cost) for problem, cost, _ in known if problem == name and cost), default=None)
        bound = max((Decimal(low) for problem, _, low in known if problem == name and low), default=None)
        if best is not None and bound is not None and bound > best:
            sys.exit(f"{name}: the bound {bound} lies above the cost {best}; best.tsv is unchanged")
        status = "unknown" if best is None else "optimal" if best == bound else "best known"
        lines.append("\t".join([name, "" if best is None else f"{best:f}", status, "" if bound is None else f"{bound:f}"]))
    draft = TABLE.with_suffix(".tmp")
    draft.write_text("\n".join(lines) + "\n", encoding="utf-8")
    draft.replace(TABLE)


if __name__ == "__main__":
    if len(sys.argv) < 2 or sys.argv[1].startswith("-"):
        sys.exit(__doc__)
    try:
        main(sys.argv[1:])
    except KeyError as column:
        sys.exit(f"no column {column}: expected the CSV of `reline compare`")
    except OSError as fault:
        sys.exit(str(fault))
