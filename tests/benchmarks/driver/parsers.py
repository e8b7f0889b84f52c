"""The engines against their peers, on each shape of input at each size."""

from typing import Callable

from bench import Bench
from chart import Bar, draw_chart
from measure import Measurement, require_same
from report import MB, figure, milliseconds, print_table

BISON, REFERENCE, COMBINATOR = "twinparse, Bison", "twinparse, reference", "twinparse, combinators"
TEXTBOOK, LUAC, MUPARSER, WC = "textbook Flex and Bison", "luac -p", "muparser", "wc -w"

Race = dict[str, Measurement]


def race_pascal(bench: Bench, shape: str, size: float) -> Race:
    program = bench.input(shape, "pascal", size)
    race = bench.timer.race({
        BISON: bench.parse(program),
        REFERENCE: bench.parse(program, engine="reference"),
        TEXTBOOK: [bench.tool("textbook_pascal"), program],
        LUAC: ["luac5.4", "-p", bench.input(shape, "lua", size)],
        WC: ["wc", "-w", program],
    })
    require_same("their trees", {n: race[n].first_line for n in (BISON, REFERENCE, TEXTBOOK)})
    return race


def race_calc(bench: Bench, shape: str, size: float) -> Race:
    lines = bench.input(shape, "lines", size)
    race = bench.timer.race({
        BISON: bench.parse("--lines", lines),
        REFERENCE: bench.parse("--lines", lines, engine="reference"),
        COMBINATOR: bench.parse("--lines", lines, engine="combinator"),
        MUPARSER: [bench.tool("muparser_lines"), lines],
        WC: ["wc", "-w", lines],
    })
    counts = {name: race[name].line_count for name in (BISON, REFERENCE, COMBINATOR)}
    require_same("lines read", {**counts, MUPARSER: int(race[MUPARSER].first_line.split()[0])})
    return race


SHAPES: dict[str, tuple[str, Callable[[Bench, str, float], Race]]] = {
    "expressions": ("Expression-heavy Pascal", race_pascal),
    "keywords": ("Keyword-heavy Pascal", race_pascal),
    "calc": ("One-line calc inputs", race_calc),
}


def print_races(title: str, races: dict[float, Race]) -> None:
    """Lua's text is shorter, so its MB/s are those of the Pascal text that it stands for."""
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
    race, targets = races[bench.main_size], bench.targets
    bison = race[BISON]
    targets.at_least("textbook / Bison, time", race[TEXTBOOK].seconds / bison.seconds, 6)
    targets.at_least("luac -p / Bison, time", race[LUAC].seconds / bison.seconds, 2)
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
        races = {size: run_race(bench, shape, size) for size in bench.sizes}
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
