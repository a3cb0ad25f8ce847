"""Blender lights, in the game's units."""

import math

import bpy

from .contract import SKIES
from .mesh import Point, add_object, placement

# A lamp of this many watts makes a white face show 1.0, square on and a metre away.
WATTS_PER_BRIGHTNESS = 4 * math.pi**2
SUN_GAIN = 1.8  # Indoors, sunlight must stand well clear of what the sky and the lamps give.
WARM = (1.0, 0.78, 0.52)
COOL = (0.6, 0.82, 1.0)


def add_sun(sky: str, bearing: float, elevation: float | None = None) -> bpy.types.Object:
    """`bearing` is where it stands: 0 is north (+Y) and 90 east (+X)."""
    preset = SKIES[sky]
    sun = bpy.data.lights.new("Sun", "SUN")
    sun.color = preset.sun_colour
    sun.energy, sun.angle = preset.sun_strength * SUN_GAIN, math.radians(2)
    height = preset.sun_elevation if elevation is None else elevation
    return add_object("Sun", sun, placement((0, 0, 12), 180 - bearing, 90 - height))


def add_lamp(at: Point, brightness: float, colour: Point = WARM) -> bpy.types.Object:
    lamp = bpy.data.lights.new("Lamp", "POINT")
    lamp.color, lamp.energy, lamp.shadow_soft_size = colour, brightness * WATTS_PER_BRIGHTNESS, 0.1
    return add_object("Lamp", lamp, placement(at))
