"""Real Lua from Debian's packages, against the parser of Lua itself."""

import os
import subprocess
from functools import cache
from pathlib import Path

from bench import BISON, HERE, LUAC, REFERENCE, WC, Bench
from measure import BenchmarkError, Command, Race, require_same
from report import MB, print_race

PACKAGES = ["lua-penlight", "luarocks", "lua-check"]
TREE_SITTER = "tree-sitter, from Node"

# The packages have about 200 files, and each is named this often.
ROUNDS_OF_FILES = 3


@cache
def lua_files() -> list[Path]:
    """Each once, although the packages link them into a folder for each version of Lua."""
    listing = subprocess.run(["dpkg-query", "-L", *PACKAGES], capture_output=True, text=True)
    if listing.returncode != 0:
        raise BenchmarkError(f"the Lua input needs the Debian packages {', '.join(PACKAGES)}")
    names = listing.stdout.splitlines()
    return sorted({Path(name).resolve() for name in names if name.endswith(".lua")})


def as_function(chunk: bytes) -> bytes:
    """A chunk is the body of a vararg function, but for a first line with "#"."""
    return b"function part(...) " + (b"--" if chunk.startswith(b"#") else b"") + chunk + b"\nend\n"


def joined_input(bench: Bench, size: float) -> Path:
    """The files in turn, again and again, until there is `size` MB."""
    parts = [as_function(file.read_bytes()) for file in lua_files()]
    path = bench.timer.folder / "real.lua"
    with path.open("wb") as output:
        count = 0
        while output.tell() < size * MB:
            output.write(parts[count % len(parts)])
            count += 1
    return path


def race_lua(bench: Bench, _shape: str, size: float) -> Race:
    program = joined_input(bench, size)
    commands: dict[str, Command] = {
        BISON: bench.parse(program),
        REFERENCE: bench.parse(program, engine="reference"),
        LUAC: ["luac5.4", "-p", program],
        WC: ["wc", "-w", program],
    }
    if bench.tree_sitter is not None:
        commands[TREE_SITTER] = ["node", HERE / "tree_sitter_lua.mjs", bench.tree_sitter, program]
    race = bench.timer.race(commands)
    require_same("their trees", {name: race[name].first_line for name in (BISON, REFERENCE)})
    luac = race[LUAC].seconds
    bench.targets.at_least("Lua: luac -p / Bison", luac / race[BISON].seconds, 2, aim=3)
    bench.targets.at_least("Lua: luac -p / reference", luac / race[REFERENCE].seconds, 3, aim=5)
    return race


def files(bench: Bench) -> None:
    paths = lua_files() * ROUNDS_OF_FILES
    listing = bench.timer.folder / "files"
    listing.write_text("".join(f"{path}\0" for path in paths))
    ours, xargs = "twinparse compare", "xargs -P luac -p"
    cores = str(os.cpu_count())
    race = bench.timer.race({
        ours: bench.twinparse("compare", *paths),
        xargs: ["xargs", "-0", "-a", listing, "-P", cores, "-n", "1", "luac5.4", "-p"],
    })
    require_same("files read", {ours: race[ours].line_count - 1, xargs: len(paths)})
    megabytes = sum(path.stat().st_size for path in paths) / MB
    print_race(f"{len(paths)} Lua files with {megabytes:.1f} MB, on {cores} cores", race)
    ratio = race[xargs].seconds / race[ours].seconds
    bench.targets.at_least("Lua files: luac -p on each / compare", ratio, 1, aim=3)
