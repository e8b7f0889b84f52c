"""What the parts of one run share: the programs, the inputs, the timer and the targets."""

import subprocess
from dataclasses import dataclass, field
from pathlib import Path

from measure import Command, Timer
from report import MB, Targets

EXTENSIONS = {"pascal": "pas", "lua": "lua", "lines": "calc", "joined": "calc"}


@dataclass
class Bench:
    build: Path
    sizes: list[float]  # In MB, from small to large.
    seed: int
    timer: Timer
    chart: Path | None
    targets: Targets = field(default_factory=Targets)

    @property
    def main_size(self) -> float:
        """The size at which the targets are judged and the chart is drawn."""
        return min(self.sizes, key=lambda size: abs(size - 10))

    def tool(self, name: str) -> Path:
        return self.build / "tests" / "benchmarks" / name

    def twinparse(self, *arguments: str | Path) -> Command:
        return [self.build / "twinparse", *arguments]

    def parse(self, *arguments: str | Path, engine: str = "bison") -> Command:
        return self.twinparse("parse", "--format", "summary", "--engine", engine, *arguments)

    def input(self, shape: str, dialect: str, size: float) -> Path:
        path = self.timer.folder / f"{shape}-{dialect}-{size:g}.{EXTENSIONS[dialect]}"
        if not path.exists():
            arguments = [shape, dialect, str(int(size * MB)), str(self.seed)]
            with path.open("wb") as file:
                subprocess.run([self.tool("make_input"), *arguments], stdout=file, check=True)
        return path
