"""The skies that a chamber can have. The bake and the picture both read them, so that they agree.

The Blender add-on carries a copy of this file, so it imports the standard library alone.
"""

from dataclasses import dataclass

Colour = tuple[float, float, float]


@dataclass(frozen=True)
class Sky:
    """Linear radiance overhead and at the horizon, and the sun that suits it."""

    zenith: Colour
    horizon: Colour
    sun_colour: Colour
    sun_strength: float  # Blender's sun strength.
    sun_elevation: float  # Degrees.


SKIES = {
    "day": Sky((0.32, 0.64, 1.25), (1.05, 1.25, 1.38), (1.0, 0.85, 0.62), 6.0, 46),
    "dawn": Sky((0.34, 0.54, 1.0), (1.4, 1.08, 0.92), (1.0, 0.73, 0.48), 6.0, 30),
    "dusk": Sky((0.22, 0.30, 0.70), (1.30, 0.68, 0.44), (1.0, 0.55, 0.28), 5.5, 22),
    "night": Sky((0.02, 0.04, 0.13), (0.09, 0.14, 0.30), (0.55, 0.70, 1.0), 1.6, 50),
}
