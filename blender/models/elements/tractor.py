"""The tractor beam's emitter."""

from blender.models.finishes import BRASS, CRYSTAL, ENAMEL, IRON, LAMP, MIDNIGHT, OXBLOOD
from blender.models.ornaments import hoop, ticks
from blender.models.parts import part
from blender.models.shapes import dome, join, lathe, slab, sphere, tube


def tractor() -> None:
    """An orrery in three claws: moons circle a stepped lens. The mouth is at the origin."""
    back = [(0, -0.15), (0.6, -0.15), (0.82, -0.04), (0.82, 0.05, BRASS), (0.78, 0.1), (0.73, 0.1, LAMP)]
    face = [(0.68, 0.04, MIDNIGHT), (0.3, 0.02, BRASS), (0.28, 0.05, LAMP), (0.2, 0.03, BRASS), (0.17, 0.06)]
    drum = lathe([*back, *face, (0.15, 0.05)], IRON, 24) + dome(0.15, 0.04, CRYSTAL).at(z=0.05)
    orbits = join(*(hoop(radius, 0.014, BRASS).at(z=0.042) for radius in (0.41, 0.56)))
    outline = [(0.3, 0.72), (0.13, 0.98), (0, 1.04), (-0.13, 0.98), (-0.3, 0.72)]
    foot = slab(outline, [(0, -0.1), (0, 0.05), (-0.03, 0.08, OXBLOOD)], IRON)
    path = [(0, 0.9, 0.06), (0, 0.93, 0.18), (0, 0.89, 0.28), (0, 0.81, 0.33), (0, 0.72, 0.35)]
    claw = tube(path, [0.085, 0.075, 0.058, 0.036, 0], BRASS, 6)
    part(
        "emitter",
        (drum + orbits + ticks(0.63, 0.06, 24, ENAMEL).at(z=0.042) + (foot + claw).around(3)).forward(),
    )

    outer, inner = sphere(0.065, ENAMEL, 8).at(y=0.553, z=0.07), sphere(0.045, BRASS, 8).at(y=-0.403, z=0.06)
    part("moons", (outer + inner).around(3).forward())


BUILDERS = (tractor,)
