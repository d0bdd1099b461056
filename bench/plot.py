"""Draws F1 against speed as an SVG."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from html import escape

WIDTH, HEIGHT = 640, 360
LEFT, RIGHT, TOP, BOTTOM = 56, WIDTH - 32, 20, HEIGHT - 48


@dataclass(frozen=True)
class Point:
    name: str
    f1: float
    tokens_per_second: float
    is_peer: bool


def text(x: float, y: float, words: str, anchor: str = "middle") -> str:
    return f'<text x="{x:.0f}" y="{y:.0f}" text-anchor="{anchor}">{escape(words)}</text>'


def draw(points: Sequence[Point]) -> str:
    powers = [math.log10(point.tokens_per_second) for point in points]
    slowest, fastest = math.floor(min(powers)), math.floor(max(powers)) + 1
    lowest = 2 * math.floor(min(point.f1 for point in points) / 2 - 0.25)
    highest = 2 * math.ceil(max(point.f1 for point in points) / 2 + 0.25)

    def x_of(power: float) -> float:
        return LEFT + (RIGHT - LEFT) * (power - slowest) / (fastest - slowest)

    def y_of(score: float) -> float:
        return BOTTOM - (BOTTOM - TOP) * (score - lowest) / (highest - lowest)

    parts = [
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {WIDTH} {HEIGHT}" width="{WIDTH}" '
        'font-family="sans-serif" font-size="13" fill="#222">',
        "<title>F1 against parsing speed</title>",
        f'<rect width="{WIDTH}" height="{HEIGHT}" fill="#fff"/>',
        text((LEFT + RIGHT) / 2, HEIGHT - 8, "tokens a second, on one thread"),
        text(14, (TOP + BOTTOM) / 2, "F1"),
    ]
    for power in range(slowest, fastest + 1):
        parts.append(f'<path d="M{x_of(power):.0f} {TOP}V{BOTTOM}" stroke="#ddd"/>')
        parts.append(text(x_of(power), BOTTOM + 18, f"{10**power:,}"))
    for score in range(lowest, highest + 1, 2):
        parts.append(f'<path d="M{LEFT} {y_of(score):.0f}H{RIGHT}" stroke="#ddd"/>')
        parts.append(text(LEFT - 8, y_of(score) + 4, str(score), "end"))
    for point in points:
        x, y = x_of(math.log10(point.tokens_per_second)), y_of(point.f1)
        parts.append(f'<circle cx="{x:.0f}" cy="{y:.0f}" r="6" fill="{"#888" if point.is_peer else "#1a7f37"}"/>')
        parts.append(text(x, y - 11, point.name.replace("preset=", "")))
    return "\n".join([*parts, "</svg>\n"])
