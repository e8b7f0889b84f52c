"""The measurements other than those of parsers against their peers."""

import json
import subprocess
from typing import Callable

from bench import HERE, TEXTBOOK, Bench
from measure import require_same
from real_lua import files
from report import MB, figure, milliseconds, print_race, print_table
from twins import twins

LOOPS = HERE / "loops"


def uncompiled(bench: Bench) -> None:
    program = bench.input("expressions", "pascal", bench.main_size)
    grammar, scanner = HERE / "textbook" / "textbook.y", HERE / "textbook" / "scanner.l"
    ours = "grammar parse --scanner"
    race = bench.timer.race({
        ours: bench.twinparse("grammar", "parse", grammar, "--scanner", scanner,
                              "--format", "summary", program),
        TEXTBOOK: [bench.tool("textbook_pascal"), program],
    })
    print_race(f"The textbook parser's .y and .l on {bench.main_size:g} MB, uncompiled", race)
    time = race[TEXTBOOK].seconds / race[ours].seconds
    memory = race[ours].peak_bytes / race[TEXTBOOK].peak_bytes
    bench.targets.at_least("textbook / grammar parse, time", time, 2, aim=4)
    bench.targets.at_most("grammar parse / textbook, memory", memory, 1)


def formats(bench: Bench) -> None:
    program = bench.input("expressions", "pascal", bench.main_size)
    race = bench.timer.race({
        name: bench.twinparse("parse", "--format", name, program)
        for name in ("summary", "sexp", "source", "json")
    })
    print_race(f"Printing {bench.main_size:g} MB of expression-heavy Pascal to a file", race)
    bench.targets.at_most("sexp / summary, time", race["sexp"].seconds / race["summary"].seconds, 2)


def lines(bench: Bench) -> None:
    race = bench.timer.race({
        "one input": bench.parse(bench.input("calc", "joined", bench.main_size)),
        "--lines": bench.parse("--lines", bench.input("calc", "lines", bench.main_size)),
    })
    print_race(f"{bench.main_size:g} MB of calc, as the arguments of one call and as lines", race)
    extra = (race["--lines"].seconds - race["one input"].seconds) / race["--lines"].line_count
    print(f"\nA line costs {extra * 1e9:+.0f} ns, with the printing of its result.")


def startup(bench: Bench) -> None:
    lua, ours = "lua5.4 -e ''", "twinparse parse -l calc -e 1+2"
    commands = {lua: ["lua5.4", "-e", ""], ours: bench.twinparse(*ours.split()[1:])}
    race = bench.timer.race(commands, runs=30 * bench.timer.runs)
    print_race("Start-up", race)
    bench.targets.at_most("twinparse / Lua, start-up", race[ours].seconds / race[lua].seconds, 2)


def loops(bench: Bench) -> None:
    rows = []
    for program in sorted(LOOPS.glob("*.pas")):
        race = bench.timer.race({
            "pascal": bench.twinparse("run", program),
            "lua": ["lua5.4", program.with_suffix(".lua")],
        })
        require_same(f"{program.stem}'s result", {name: m.first_line for name, m in race.items()})
        pascal, lua = race["pascal"].seconds, race["lua"].seconds
        rows.append([program.stem, milliseconds(pascal), milliseconds(lua), figure(lua / pascal)])
        bench.targets.at_least(f"Lua / Mini-Pascal, {program.stem}", lua / pascal, 1)
    header = ["loop", "Mini-Pascal ms", "Lua 5.4 ms", "Lua / Mini-Pascal"]
    print_table("Loops", header, rows, text=1)


def conflicts(bench: Bench) -> None:
    """Palindromes have one tree each, so Bison seeks an ambiguity until its time is up."""
    grammar = bench.timer.folder / "palindromes.y"
    grammar.write_text("%%\ns: 'a' s 'a' | 'b' s 'b' | %empty;\n")
    quiet_bison = 'bison -Wcounterexamples -o "$0.c" "$0" 2>/dev/null'
    race = bench.timer.race({
        "grammar check": bench.twinparse("grammar", "check", grammar),
        "bison -Wcounterexamples": ["sh", "-c", quiet_bison, grammar],
    })
    print_race("Explaining the conflicts of the palindromes", race)


def library(bench: Bench) -> None:
    size = bench.main_size
    # The combinators are far slower, and Google Benchmark runs each case many times.
    files = [
        bench.input("expressions", "pascal", size),
        bench.input("keywords", "pascal", size),
        bench.input("calc", "joined", min(size, 1)),
    ]
    command = [bench.tool("library_benchmark"), "--benchmark_format=json", *files]
    report = json.loads(subprocess.run(command, stdout=subprocess.PIPE, check=True).stdout)
    rows = [
        [*case["name"].split("/")[:2], figure(case["bytes_per_second"] / MB)]
        for case in report["benchmarks"]
    ]
    print_table("Inside one process, by CPU time", ["input", "step", "MB/s"], rows, text=2)


PARTS: dict[str, Callable[[Bench], None]] = {
    part.__name__: part
    for part in (files, uncompiled, formats, lines, startup, loops, conflicts, library, twins)
}
