"""Markdown tables, printed as their rows come."""

import statistics
from collections.abc import Sequence


def print_cells(*cells: str | float) -> None:
    print(f"| {' | '.join(f'{cell:.1f}' if isinstance(cell, float) else str(cell) for cell in cells)} |", flush=True)


def print_header(*cells: str) -> None:
    print()
    print_cells(*cells)
    print_cells(*["---"] * len(cells))


def spread(figures: Sequence[float]) -> str:
    """The mean, and the standard deviation if there is more than one."""
    return f"{statistics.mean(figures):.1f}" + (f" ± {statistics.stdev(figures):.1f}" if len(figures) > 1 else "")
