"""The standard materials, which levels and models refer to by name.

The Blender add-on carries a copy of this file, so it imports the standard library alone.
"""

from dataclasses import dataclass
from enum import IntEnum

TILE_METRES = 2.0  # One UV unit of every standard texture covers this much surface.

Colour = tuple[float, float, float]


class Surface(IntEnum):
    """What a face does to shots and light."""

    PLASTER = 0  # Takes portals.
    METAL = 1  # Refuses them.
    GLASS = 2  # Refuses them; lasers pass.
    GRATE = 3  # Shots and lasers pass.


@dataclass(frozen=True)
class Standard:
    help: str
    colour: Colour  # Linear mean albedo: the colour that Blender shows and bounces.
    roughness: float = 0.8
    metallic: float = 0.0
    glow: Colour = (0.0, 0.0, 0.0)


STANDARD = {
    "plaster": Standard("Pale wall panels", (0.74, 0.71, 0.62), 0.9),
    "plaster_floor": Standard("Pale polished floor tiles", (0.60, 0.565, 0.475), 0.4),
    "plaster_warm": Standard("Rose-sand wall panels", (0.74, 0.58, 0.45), 0.9),
    "plaster_cool": Standard("Sea-grey wall panels", (0.58, 0.67, 0.70), 0.9),
    "metal": Standard("Dark ribbed wall cladding", (0.078, 0.118, 0.158), 0.45, 0.4),
    "metal_floor": Standard("Dark patterned floor plates", (0.10, 0.125, 0.148), 0.45, 0.4),
    "metal_plain": Standard("Smooth dark iron, for beams and frames", (0.058, 0.076, 0.10), 0.45, 0.4),
    "metal_green": Standard("Verdigris copper sheets", (0.08, 0.20, 0.18), 0.55, 0.3),
    "metal_red": Standard("Oxblood enamel panels", (0.20, 0.06, 0.05), 0.4, 0.1),
    "metal_stars": Standard("Midnight enamel inlaid with a star chart", (0.04, 0.065, 0.17), 0.35, 0.1),
    "metal_brass": Standard("Brass trim", (0.72, 0.48, 0.17), 0.3, 1.0),
    "metal_lamp": Standard("A warm glowing lamp face", (0.9, 0.8, 0.6), glow=(6.0, 4.4, 2.6)),
    "metal_lamp_cool": Standard("A cool glowing lamp face", (0.7, 0.85, 0.9), glow=(3.0, 4.8, 6.0)),
    "glass": Standard("Clear glass", (0.70, 0.85, 0.88), 0.05),
    "grate": Standard("An open lattice", (0.14, 0.12, 0.09), 0.45, 0.7),
}


def surface_of(material_name: str) -> Surface:
    name = material_name.strip().casefold()
    refusing = (Surface.METAL, Surface.GLASS, Surface.GRATE)
    return next((kind for kind in refusing if name.startswith(kind.name.lower())), Surface.PLASTER)
