"""Vector pictures in shades of grey, drawn once for SVG and TikZ. Lengths are in points, and y runs down."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Literal

from .nodes import Math

Point = tuple[float, float]
LABEL_SIZE = 8.0


@dataclass(frozen=True)
class Shape:
    points: Sequence[Point]
    stroke: float = 0.6
    dash: tuple[float, ...] = ()
    ink: float = 1.0  # 1 is black
    fill: float | None = None  # a filled shape is closed
    series: int = 0  # from 1, for a web page that gives each curve a colour


@dataclass(frozen=True)
class Label:
    x: float
    y: float  # the baseline
    math: Math
    align: Literal["left", "centre", "right"] = "left"


@dataclass
class Drawing:
    width: float
    height: float
    items: list[Shape | Label] = field(default_factory=list)

    def line(self, *points: Point, stroke: float = 0.6, dash: tuple[float, ...] = (), ink: float = 1.0) -> None:
        self.items.append(Shape(points, stroke, dash, ink))

    def area(self, *points: Point, fill: float, stroke: float = 0.6) -> None:
        self.items.append(Shape(points, stroke, fill=fill))

    def box(self, x0: float, y0: float, x1: float, y1: float, fill: float, stroke: float = 0.6) -> None:
        self.area((x0, y0), (x1, y0), (x1, y1), (x0, y1), fill=fill, stroke=stroke)

    def dot(self, x: float, y: float, radius: float = 3) -> None:
        self.area((x - radius, y), (x, y - radius), (x + radius, y), (x, y + radius), fill=1.0)

    def label(self, x: float, y: float, math: Math, align: Literal["left", "centre", "right"] = "left") -> None:
        self.items.append(Label(x, y, math, align))
