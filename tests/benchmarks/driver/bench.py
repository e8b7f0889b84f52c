"""What the parts of one run share: the programs, the inputs, the timer and the targets."""

import subprocess
from dataclasses import dataclass, field
from pathlib import Path

from measure import Command, Timer
from report import MB, Targets

EXTENSIONS = {"pascal": "pas", "lua": "lua", "lines": "calc", "joined": "calc"}
HERE = Path(__file__).resolve().parent.parent

# Version 0.1, against which the engines' own progress is measured.
RELEASE = "07754c4"

BISON, REFERENCE, COMBINATOR = "twinparse, Bison", "twinparse, reference", "twinparse, combinators"
OLD_BISON, OLD_COMBINATOR = f"Bison engine at {RELEASE}", f"combinators at {RELEASE}"
TEXTBOOK, LUAC, MUPARSER, WC = "textbook Flex and Bison", "luac -p", "muparser", "wc -w"


@dataclass
class Bench:
    build: Path
    program: Path
    sizes: list[float]  # In MB, from small to large.
    seed: int
    timer: Timer
    chart: Path | None
    tree_sitter: Path | None  # A folder with its npm packages.
    targets: Targets = field(default_factory=Targets)

    @property
    def main_size(self) -> float:
        """The size at which the targets are judged and the chart is drawn."""
        return min(self.sizes, key=lambda size: abs(size - 10))

    def tool(self, name: str) -> Path:
        return self.build / "tests" / "benchmarks" / name

    def twinparse(self, *arguments: str | Path) -> Command:
        return [self.program, *arguments]

    def parse(self, *arguments: str | Path, engine: str = "bison") -> Command:
        return self.twinparse("parse", "--format", "summary", "--engine", engine, *arguments)

    def parse_with_release(self, *arguments: str | Path, engine: str = "bison") -> Command:
        subprocess.run([HERE / "build_release", RELEASE], check=True)
        program = HERE.parent.parent / "build" / RELEASE / "build" / "twinparse"
        return [program, *self.parse(*arguments, engine=engine)[1:]]

    def input(self, shape: str, dialect: str, size: float) -> Path:
        path = self.timer.folder / f"{shape}-{dialect}-{size:g}.{EXTENSIONS[dialect]}"
        if not path.exists():
            arguments = [shape, dialect, str(int(size * MB)), str(self.seed)]
            with path.open("wb") as file:
                subprocess.run([self.tool("make_input"), *arguments], stdout=file, check=True)
        return path
