"""A beam on two supports, by integrating its line of moments: no table of cases is used."""

from collections.abc import Callable
from dataclasses import dataclass


def peak(line: Callable[[float], float], span: float) -> float:
    """The top of a concave line."""
    low, high = 0.0, span
    for _ in range(90):
        third = (high - low) / 3
        if line(low + third) < line(high - third):
            low += third
        else:
            high -= third
    return line(low)


@dataclass
class Loading:
    """An even load, and point loads as force and place."""

    span: float
    even: float
    points: list[tuple[float, float]]

    def reactions(self) -> tuple[float, float]:
        total = self.even * self.span + sum(force for force, _ in self.points)
        turning = self.even * self.span**2 / 2 + sum(force * at for force, at in self.points)
        return total - turning / self.span, turning / self.span

    def moment(self) -> float:
        def at(x: float) -> float:
            passed = sum(force * max(0, x - place) for force, place in self.points)
            return self.reactions()[0] * x - self.even * x**2 / 2 - passed

        return peak(at, self.span)

    def deflection(self, stiffness: float) -> float:
        def twice_integrated(x: float) -> float:
            passed = sum(force * max(0, x - place) ** 3 for force, place in self.points)
            return (self.reactions()[0] * x**3 - passed) / 6 - self.even * x**4 / 24

        chord = twice_integrated(self.span) / self.span
        return peak(lambda x: chord * x - twice_integrated(x), self.span) / stiffness
