"""What can come out of a nozzle."""

from enum import IntEnum


class Paint(IntEnum):
    """The values are what a cell holds, and are saved. Water leaves a cell bare."""

    WATER = 0
    RESIN = 1
    QUICKSILVER = 2
    LIMEWASH = 3

    @classmethod
    def named(cls, name: str) -> "Paint":
        return cls[name.upper()]

    @property
    def label(self) -> str:
        return self.name.lower()

    @property
    def coat(self) -> str:
        """What it leaves on a prop."""
        return self.label if self else ""

    @property
    def splash_radius(self) -> float:
        """One splash of limewash holds a portal of its own scale, and one of water undoes it."""
        return 1.0 if self in (Paint.RESIN, Paint.QUICKSILVER) else 1.6
