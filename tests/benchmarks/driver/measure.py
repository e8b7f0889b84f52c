"""Times whole processes."""

import os
import shutil
import sys
import time
from dataclasses import dataclass
from pathlib import Path
from typing import Mapping, Sequence

Command = Sequence[str | Path]

# A command is not run again once it has taken this long in all.
BUDGET_SECONDS = 6.0


class BenchmarkError(Exception):
    """A measurement that cannot be trusted."""


@dataclass
class Measurement:
    seconds: float
    peak_bytes: int
    first_line: str
    line_count: int


Race = dict[str, Measurement]


@dataclass(frozen=True)
class Timer:
    folder: Path
    runs: int
    uses_cpu_time: bool

    def race(self, commands: Mapping[str, Command], runs: int = 0) -> Race:
        """Runs the commands in turns, so that noise hits all alike, and keeps the best times."""
        results = {name: self._inspect(command) for name, command in commands.items()}
        spent = {name: result.seconds for name, result in results.items()}
        for _ in range(runs or self.runs):
            for name, command in commands.items():
                if spent[name] < BUDGET_SECONDS:
                    seconds = self._run(command)
                    spent[name] += seconds
                    results[name].seconds = min(results[name].seconds, seconds)
        return results

    def _inspect(self, command: Command) -> Measurement:
        """The warm-up. GNU time takes the memory: a child of Python starts with Python's peak."""
        if sys.stderr.isatty():
            print("measuring", *(Path(word).name for word in command), file=sys.stderr)
        report = self.folder / "memory"
        seconds = self._run(["time", "--format=%M", f"--output={report}", *command])
        with (self.folder / "output").open("rb") as output:
            first_line = output.readline(200).decode(errors="replace").strip()
            output.seek(0)
            lines = sum(block.count(b"\n") for block in iter(lambda: output.read(1 << 20), b""))
        return Measurement(seconds, int(report.read_text()) * 1024, first_line, lines)

    def _run(self, command: Command) -> float:
        words = [str(word) for word in command]
        program = shutil.which(words[0])
        if program is None:
            raise BenchmarkError(f"cannot find {words[0]}")
        path = self.folder / "output"
        path.unlink(missing_ok=True)
        with path.open("wb") as output:
            to_file = [(os.POSIX_SPAWN_DUP2, output.fileno(), 1)]
            # The speed of `wc -w` depends on the locale, and it is faster in this one than in "C".
            environment = {**os.environ, "LC_ALL": "C.UTF-8"}
            start = time.perf_counter()
            child = os.posix_spawn(program, words, environment, file_actions=to_file)
            _, status, usage = os.wait4(child, 0)
            elapsed = time.perf_counter() - start
        if status != 0:
            raise BenchmarkError(f"this failed: {' '.join(words)}")
        return usage.ru_utime + usage.ru_stime if self.uses_cpu_time else elapsed


def require_same(what: str, values: Mapping[str, object]) -> None:
    """A time means nothing unless the programs did the same job."""
    if len(set(values.values())) > 1:
        raise BenchmarkError(f"the programs differ in {what}: {dict(values)}")
