"""Measures twinparse and its peers in one run, and prints the results as Markdown."""

import argparse
import os
import platform
import subprocess
import sys
import tempfile
from pathlib import Path

from bench import Bench
from measure import BUDGET_SECONDS, BenchmarkError, Timer
from parsers import SHAPES, measure_shapes
from parts import PARTS


def read_options() -> argparse.Namespace:
    parts = [*SHAPES, *PARTS]
    parser = argparse.ArgumentParser(
        prog="tests/benchmarks/run",
        description=__doc__,
        epilog="example: tests/benchmarks/run --sizes 10 --parts expressions formats",
    )
    add = parser.add_argument
    add("--build", type=Path, required=True, help=argparse.SUPPRESS)
    add("--sizes", type=float, nargs="+", default=[1, 10, 100], metavar="MB",
        help="of the expressions (default: 1 10 100). All else uses the one nearest to 10")
    add("--program", type=Path, metavar="FILE", help="another build of twinparse to measure")
    add("--parts", nargs="+", choices=parts, default=parts, metavar="PART",
        help=f"default: {' '.join(parts)}")
    add("--runs", type=int, default=7, help="timed runs after the warm-up (default: 7)")
    add("--seed", type=int, default=1, help="of the inputs (default: 1)")
    add("--cpu-time", action="store_true", help="for a busy machine: user and system time")
    add("--chart", type=Path, metavar="FILE.svg", help="also draw the parsers' speeds")
    add("--tree-sitter", type=Path, metavar="FOLDER",
        help="also time the Lua parser of tree-sitter, which npm has installed there")
    options = parser.parse_args()
    if min(options.sizes) <= 0 or options.runs < 1:
        parser.error("--sizes and --runs must be positive")
    if options.chart and not set(options.parts) & set(SHAPES):
        parser.error(f"--chart needs one of the parts {', '.join(SHAPES)}")
    return options


def processor() -> str:
    info = Path("/proc/cpuinfo")
    for line in info.read_text().splitlines() if info.exists() else []:
        if line.startswith("model name"):
            return line.partition(":")[2].strip()
    return platform.machine()


def main() -> None:
    options = read_options()
    clock = "CPU" if options.cpu_time else "elapsed"
    print(f"# Benchmark\n\n{processor()}, {os.cpu_count()} cores. Seed {options.seed}.")
    print(f"The best {clock} time of {options.runs} runs after a warm-up;", end=" ")
    print(f"fewer once a command has taken {BUDGET_SECONDS:g} s.", flush=True)
    with tempfile.TemporaryDirectory(prefix="inputs-", dir=options.build) as folder:
        timer = Timer(Path(folder), options.runs, options.cpu_time)
        sizes = sorted(set(options.sizes))
        build = options.build.resolve()
        program = options.program or build / "twinparse"
        bench = Bench(build, program, sizes, options.seed, timer, options.chart,
                      options.tree_sitter)
        measure_shapes(bench, [shape for shape in SHAPES if shape in options.parts])
        for name, part in PARTS.items():
            if name in options.parts:
                part(bench)
        bench.targets.print()


try:
    main()
except (BenchmarkError, OSError, subprocess.CalledProcessError) as error:
    sys.exit(f"tests/benchmarks/run: {error}")
