"""Draws speeds as a bar chart in SVG."""

from dataclasses import dataclass
from html import escape
from typing import Mapping, Sequence

from report import figure

WIDTH, MARGIN, BARS_LEFT, LONGEST_BAR, ROW = 720, 16, 210, 440, 24

# The chart has its own background, so it is readable also on a page of the other colour scheme.
STYLE = """
  text { font: 13px system-ui, sans-serif; fill: #1f2328 }
  .heading { font-weight: 600 } .page { fill: #fff } .ours { fill: #0969da } .peer { fill: #8c959f }
  @media (prefers-color-scheme: dark) {
    text { fill: #e6edf3 } .page { fill: #0d1117 } .ours { fill: #4493f8 } .peer { fill: #6e7681 }
  }
"""


@dataclass(frozen=True)
class Bar:
    label: str
    speed: float
    is_ours: bool


def draw_bar(bar: Bar, y: int, scale: float) -> str:
    length = max(bar.speed * scale, 1)
    colour = "ours" if bar.is_ours else "peer"
    return (
        f'<text x="{BARS_LEFT - 8}" y="{y}" text-anchor="end">{escape(bar.label)}</text>'
        f'<rect class="{colour}" x="{BARS_LEFT}" y="{y - 13}" width="{length:.1f}" height="17"/>'
        f'<text x="{BARS_LEFT + length + 6:.1f}" y="{y}">{figure(bar.speed)}</text>'
    )


def draw_chart(title: str, groups: Mapping[str, Sequence[Bar]]) -> str:
    scale = LONGEST_BAR / max(bar.speed for bars in groups.values() for bar in bars)
    y = ROW + 4
    shapes = [f'<text x="{MARGIN}" y="{y}">{escape(title)}</text>']
    for heading, bars in groups.items():
        y += ROW * 3 // 2
        shapes.append(f'<text class="heading" x="{MARGIN}" y="{y}">{escape(heading)}</text>')
        for bar in sorted(bars, key=lambda each: -each.speed):
            y += ROW
            shapes.append(draw_bar(bar, y, scale))
    size = f'width="{WIDTH}" height="{y + ROW}"'
    box = f'viewBox="0 0 {WIDTH} {y + ROW}"'
    return "\n".join([
        f'<svg xmlns="http://www.w3.org/2000/svg" role="img" {size} {box}>',
        f"<title>{escape(title)}</title>",
        f"<style>{STYLE}</style>",
        f'<rect class="page" {size} rx="6"/>',
        *shapes,
        "</svg>\n",
    ])
