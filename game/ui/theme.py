"""The interface's colours and type: ink-blue panels, brass rules, ivory text."""

from dataclasses import dataclass

from game.render.fonts import Weight

Ink = tuple[float, float, float, float]  # sRGB, and opacity.

NIGHT: Ink = (0.025, 0.05, 0.11, 1.0)
PANEL: Ink = (0.025, 0.06, 0.145, 0.88)
SLATE: Ink = (0.11, 0.16, 0.26, 1.0)
BRASS: Ink = (0.85, 0.69, 0.40, 1.0)
IVORY: Ink = (0.97, 0.95, 0.89, 1.0)
MIST: Ink = (0.66, 0.72, 0.80, 1.0)
CORAL: Ink = (1.0, 0.52, 0.42, 1.0)
WHITE: Ink = (1.0, 1.0, 1.0, 1.0)


@dataclass(frozen=True)
class Style:
    size: float
    weight: Weight = "Regular"
    tracking: float = 0.0  # Extra space between letters, in ems.
    capitals: bool = False

    @property
    def leading(self) -> float:
        return self.size * 1.4


LOGO = Style(66, "Light", 0.26, capitals=True)
TITLE = Style(36, "Light", 0.16, capitals=True)
HEADING = Style(22, "Regular", 0.14, capitals=True)
FIGURE = Style(32, "Light")
VERSE = Style(28, "Light", 0.02)
ITEM = Style(23)
BODY = Style(19)
NOTE = Style(17)
SMALL = Style(15)
LABEL = Style(13, "Semibold", 0.2, capitals=True)
KEY = Style(15, "Semibold")


def faded(ink: Ink, opacity: float) -> Ink:
    return ink[0], ink[1], ink[2], ink[3] * opacity


def ease(fraction: float) -> float:
    """0 to 1, starting and stopping gently."""
    fraction = min(max(fraction, 0.0), 1.0)
    return fraction * fraction * (3 - 2 * fraction)
