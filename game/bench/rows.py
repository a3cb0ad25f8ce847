"""One line of the benchmark table."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Row:
    name: str
    value: float
    unit: str  # "x" for a ratio.
    target: float | None = None  # None for a value that is only reported.
    at_least: bool = False  # The target is a floor rather than a ceiling.

    @property
    def met(self) -> bool | None:
        if self.target is None:
            return None
        return self.value >= self.target if self.at_least else self.value <= self.target
