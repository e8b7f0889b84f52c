"""Prints measurements as Markdown."""

from dataclasses import dataclass, field
from typing import Iterable, Sequence

from measure import Race

MB = 1_000_000

Row = Sequence[str]


def print_table(title: str, header: Row, rows: Iterable[Row], text: int) -> None:
    """The first `text` columns are aligned left, and the others right."""
    cells = [header, *rows]
    widths = [max(3, *(len(row[i]) for row in cells)) for i in range(len(header))]
    rule = ["-" * w if i < text else "-" * (w - 1) + ":" for i, w in enumerate(widths)]
    print(f"\n## {title}\n")
    for row in [header, rule, *cells[1:]]:
        padded = (c.ljust(widths[i]) if i < text else c.rjust(widths[i]) for i, c in enumerate(row))
        print("|", " | ".join(padded), "|", flush=True)


def figure(value: float) -> str:
    """Three significant digits, which is more than a timing has."""
    return f"{value:,.0f}" if abs(value) >= 99.95 else f"{value:#.3g}"


def milliseconds(seconds: float) -> str:
    return figure(seconds * 1000)


def print_race(title: str, race: Race) -> None:
    base_name, base = next(iter(race.items()))
    rows = [
        [name, milliseconds(m.seconds), figure(m.seconds / base.seconds), figure(m.peak_bytes / MB)]
        for name, m in race.items()
    ]
    print_table(title, ["run", "ms", f"time / {base_name}", "peak MB"], rows, text=1)


@dataclass
class Targets:
    """The ratios that twinparse aims at, beside the measured ones."""

    rows: list[list[str]] = field(default_factory=list)

    def at_least(self, what: str, measured: float, bound: float, aim: float = 0) -> None:
        target = f"at least {bound:.3g}" + (f", aim {aim:.3g}" if aim else "")
        self._add(what, measured, target, measured >= bound)

    def at_most(self, what: str, measured: float, bound: float) -> None:
        self._add(what, measured, f"at most {bound:.3g}", measured <= bound)

    def _add(self, what: str, measured: float, target: str, is_met: bool) -> None:
        self.rows.append([what, target, figure(measured), "yes" if is_met else "NO"])

    def print(self) -> None:
        if self.rows:
            print_table("Targets", ["ratio", "target", "measured", "met"], self.rows, text=2)
