"""The engines against their peers, on each shape of input."""

from typing import Callable

from bench import (BISON, COMBINATOR, LUAC, MUPARSER, OLD_BISON, OLD_COMBINATOR, REFERENCE,
                   TEXTBOOK, WC, Bench)
from chart import Bar, draw_chart
from measure import Race, require_same
from real_lua import race_lua
from report import MB, figure, milliseconds, print_table


def race_pascal(bench: Bench, shape: str, size: float) -> Race:
    program = bench.input(shape, "pascal", size)
    race = bench.timer.race({
        BISON: bench.parse(program),
        REFERENCE: bench.parse(program, engine="reference"),
        OLD_BISON: bench.parse_with_release(program),
        TEXTBOOK: [bench.tool("textbook_pascal"), program],
        LUAC: ["luac5.4", "-p", bench.input(shape, "lua", size)],
        WC: ["wc", "-w", program],
    })
    with_trees = (BISON, REFERENCE, OLD_BISON, TEXTBOOK)
    require_same("their trees", {name: race[name].first_line for name in with_trees})
    return race


def race_calc(bench: Bench, shape: str, size: float) -> Race:
    lines = bench.input(shape, "lines", size)
    race = bench.timer.race({
        BISON: bench.parse("--lines", lines),
        REFERENCE: bench.parse("--lines", lines, engine="reference"),
        COMBINATOR: bench.parse("--lines", lines, engine="combinator"),
        OLD_COMBINATOR: bench.parse_with_release("--lines", lines, engine="combinator"),
        MUPARSER: [bench.tool("muparser_lines"), lines],
        WC: ["wc", "-w", lines],
    })
    counts = {name: race[name].line_count for name in (BISON, REFERENCE, COMBINATOR, OLD_COMBINATOR)}
    require_same("lines read", {**counts, MUPARSER: int(race[MUPARSER].first_line.split()[0])})
    ratio = race[OLD_COMBINATOR].seconds / race[COMBINATOR].seconds
    bench.targets.at_least(f"calc: {OLD_COMBINATOR} / combinators", ratio, 2, aim=4)
    return race


SHAPES: dict[str, tuple[str, Callable[[Bench, str, float], Race]]] = {
    "lua": ("Real Lua", race_lua),
    "expressions": ("Expression-heavy Pascal", race_pascal),
    "keywords": ("Keyword-heavy Pascal", race_pascal),
    "calc": ("One-line calc inputs", race_calc),
}


def print_races(title: str, races: dict[float, Race]) -> None:
    """Where luac gets Pascal's statements, its MB/s are those of the Pascal text."""
    rows = [
        [
            name,
            f"{size:g}",
            milliseconds(result.seconds),
            figure(size / result.seconds),
            figure(result.seconds / race[BISON].seconds),
            figure(result.peak_bytes / MB),
        ]
        for size, race in races.items()
        for name, result in race.items()
    ]
    print_table(title, ["parser", "MB", "ms", "MB/s", "time / Bison's", "peak MB"], rows, text=1)


def judge(bench: Bench, races: dict[float, Race]) -> None:
    targets = bench.targets
    for size, race in races.items():
        what, seconds = f"Pascal, {size:g} MB:", race[BISON].seconds
        targets.at_least(f"{what} {OLD_BISON} / Bison", race[OLD_BISON].seconds / seconds, 1.3, 2)
        targets.at_least(f"{what} textbook / Bison", race[TEXTBOOK].seconds / seconds, 6, aim=10)
    race = races[bench.main_size]
    bison = race[BISON]
    targets.at_least("Pascal: luac -p / Bison", race[LUAC].seconds / bison.seconds, 2)
    targets.at_most("Bison / textbook, memory", bison.peak_bytes / race[TEXTBOOK].peak_bytes, 1 / 3)
    targets.at_most("reference / wc -w, time", race[REFERENCE].seconds / race[WC].seconds, 2.5)
    if len(bench.sizes) < 2:
        return
    small, large = bench.sizes[-2:]
    for name in (BISON, REFERENCE):
        before, after = races[small][name], races[large][name]
        what = f"{large:g} MB / {small:g} MB, {name.removeprefix('twinparse, ')}"
        time, memory = after.seconds / before.seconds, after.peak_bytes / before.peak_bytes
        targets.at_most(f"{what}, time per byte", time * small / large, 1.3)
        targets.at_most(f"{what}, memory per byte", memory * small / large, 1.3)


def measure_shapes(bench: Bench, shapes: list[str]) -> None:
    groups: dict[str, list[Bar]] = {}
    for shape in shapes:
        title, run_race = SHAPES[shape]
        sizes = bench.sizes if shape == "expressions" else [bench.main_size]
        races = {size: run_race(bench, shape, size) for size in sizes}
        print_races(title, races)
        if shape == "expressions":
            judge(bench, races)
        groups[title] = [
            Bar(name, bench.main_size / result.seconds, name.startswith("twinparse"))
            for name, result in races[bench.main_size].items()
        ]
    if bench.chart is not None and groups:
        caption = f"MB/s on {bench.main_size:g} MB, whole process. Longer is faster."
        bench.chart.write_text(draw_chart(caption, groups))
