"""Races each written twin against its Bison side, at two sizes."""

import random
import subprocess
from pathlib import Path
from typing import Callable

from bench import Bench
from measure import require_same
from report import MB, figure, milliseconds, print_table

ROOT = Path(__file__).resolve().parents[3]

Piece = Callable[[random.Random], str]


def expression(rng: random.Random, depth: int = 4) -> str:
    """It is one in calc, in settings.y and in Lua."""
    if depth == 0 or rng.random() < 0.2:
        return rng.choice(["a", "width", "1", "250"])
    left, right = expression(rng, depth - 1), expression(rng, depth - 1)
    return rng.choice(["{} + {}", "{} * {}", "({} - {})", "f({}, {})"]).format(left, right)


def bracket(rng: random.Random, depth: int) -> str:
    """A row makes each trial of a sum fail, and a sum makes it read all twice."""
    heart, more, end = rng.choice([("1", " + 2", ";"), ("a", ", b", ".")])
    return "(" * depth + heart + (more + ")") * depth + end + "\n"


def lua_statement(rng: random.Random) -> str:
    form = rng.choice(["t.x = {}\n", "local y = {}\n", "if {} then g() end\n", "t:put({})\n"])
    return form.format(expression(rng))


# The grammar, its scanner, the pieces of an input, and its end.
CASES: dict[str, tuple[str, str, Piece, str]] = {
    "calc": ("grammar/calc.y", "", lambda rng: expression(rng) + " +\n", "1"),
    "lua": ("grammar/lua.y", "grammar/lua.l", lua_statement, ""),
    "settings": ("docs/examples/settings.y", "", lambda rng: f"a.b = {expression(rng)};\n", ""),
    "brackets": ("docs/examples/brackets.y", "", lambda rng: bracket(rng, rng.randrange(9)), ""),
}


def build_twin(bench: Bench, name: str, grammar: str, scanner: str) -> Path:
    project = bench.timer.folder / f"twin-{name}"
    options: list[str | Path] = ["--scanner", ROOT / scanner] if scanner else []
    for command in (
        bench.twinparse("grammar", "twin", ROOT / grammar, "-o", project, *options),
        ["cmake", "-S", project, "-B", project / "build", "-DBUILD_TESTING=OFF"],
        ["cmake", "--build", project / "build", "--parallel", "2"],
    ):
        subprocess.run(command, stdout=subprocess.DEVNULL, check=True)
    return project / "build" / name


def make_text(piece: Piece, seed: int, size: float) -> str:
    rng = random.Random(seed)
    pieces = []
    while size > 0:
        pieces.append(piece(rng))
        size -= len(pieces[-1])
    return "".join(pieces)


def race_engines(bench: Bench, label: str, program: Path, texts: list[str]) -> list[str]:
    """The second text is ten times as large as the first."""
    path = bench.timer.folder / "twin-input"
    races = []
    for text in texts:
        path.write_text(text)
        race = bench.timer.race({
            engine: [program, "--format", "summary", "--engine", engine, path]
            for engine in ("descent", "bison")
        })
        require_same("the number of nodes", {name: m.first_line for name, m in race.items()})
        races.append(race)
    descent, bison = races[1]["descent"].seconds, races[1]["bison"].seconds
    growth = descent / races[0]["descent"].seconds
    bench.targets.at_most(f"twin of {label}: descent / Bison, time", descent / bison, 1)
    bench.targets.at_most(f"twin of {label}: time at ten times the size", growth, 13)
    return [label, milliseconds(descent), milliseconds(bison), figure(descent / bison), figure(growth)]


def twins(bench: Bench) -> None:
    sizes = [bench.main_size * MB / 10, bench.main_size * MB]
    rows = []
    for name, (grammar, scanner, piece, end) in CASES.items():
        program = build_twin(bench, name, grammar, scanner)
        texts = [make_text(piece, bench.seed, size) + end for size in sizes]
        rows.append(race_engines(bench, name, program, texts))
        if name == "brackets":
            texts = [
                make_text(lambda rng: bracket(rng, depth), bench.seed, size)
                for depth, size in zip((1000, 10000), sizes)
            ]
            rows.append(race_engines(bench, "brackets, ten times as deep too", program, texts))
    header = ["grammar", "descent ms", "Bison ms", "descent / Bison", "descent / a tenth of the size"]
    print_table(f"Written twins on {bench.main_size:g} MB, scanning included", header, rows, text=1)
