"""The player's goals: the trophy, the exit arch, checkpoints and the gun's stand."""

from blender.models.finishes import BRASS, ENAMEL, GOLD, IRON, LAMP, MIDNIGHT, STARLIGHT, TEAL
from blender.models.ornaments import hoop, pedestal, rose, ticks
from blender.models.parts import part
from blender.models.shapes import band, block, circle, join, lathe, moulding, sphere, star, tube


def trophy() -> None:
    """A golden armillary round a small sun."""
    centre = (0, 0, 1.17)
    stem = lathe([(0.17, 0.64), (0.13, 0.68), (0.04, 0.71), (0.03, 0.75), (0.06, 0.78), (0, 0.81)], GOLD, 12)
    part("base", pedestal(0.4, 0.64) + stem)

    finial = star(4, 0.07, 0.025, 0.02, GOLD).paired("z").forward().at(z=0.39)
    meridian = band(0.37, 0.04, 0.04, GOLD, 28).turned(x=90)
    horizon = band(0.4, 0.06, 0.036, GOLD, 28)
    part("frame", meridian + horizon + finial.at(z=-0.03), centre)

    signs = star(4, 0.032, 0.012, 0.008, STARLIGHT).forward().at(y=0.298).around(10)
    zodiac = band(0.3, 0.012, 0.08, MIDNIGHT, 20, inside=GOLD) + signs
    colure = band(0.285, 0.022, 0.016, GOLD, 20).turned(y=90)
    worlds = sphere(0.04, TEAL, 8).at(y=-0.21) + sphere(0.028, ENAMEL, 8).at(-0.1, 0.18, 0.06)
    sun = sphere(0.1, STARLIGHT) + star(8, 0.2, 0.09, 0.03, GOLD).paired("z").forward()
    axis = tube([(0, 0, -0.33), (0, 0, 0.33)], 0.008, GOLD, 5)
    part("globe", zodiac.turned(x=28) + colure + worlds + axis + sun, centre)


def exit_gate() -> None:
    """A round-headed arch, graduated like a protractor."""
    head = [(x, y + 2) for x, y in circle(0.9, 14, 0, 180)]
    face = [(0.285, 0.13, BRASS), (0.285, 0.19), (0.25, 0.19), (0.24, 0.16, MIDNIGHT), (0.11, 0.16, LAMP)]
    profile = [(0.285, 0), *face, (0.055, 0.16, BRASS), (0.04, 0.2), (0, 0.18, IRON), (0, 0)]
    arch = moulding([(0.9, 0), *head, (-0.9, 0)], profile, ENAMEL, closed=False)
    scale = ticks(1.075, 0.09, 19, ENAMEL, 10).turned(z=-90).at(y=2, z=0.164)
    stars = join(*(star(4, 0.055, 0.02, 0.015, BRASS).at(1.075, y, 0.16) for y in (0.75, 1.15, 1.55)))
    keystone = rose(0.16, 0.05, GOLD).at(y=3.04, z=0.2)
    plinth = block(0.3, 0.5, 0.36, IRON, 0.025).at(1.05, 0, 0.18)
    impost = block(0.3, 0.46, 0.09, BRASS, 0.015).at(1.049, 0, 1.88)
    half = (arch + scale + stars.paired() + keystone).forward()
    part("arch", half.paired("y") + (plinth + impost).paired())


def checkpoint() -> None:
    """A surveyor's mark, let into the floor."""
    disc = lathe(
        [(0.45, 0), (0.43, 0.012), (0.4, 0.012, LAMP), (0.35, 0.012, MIDNIGHT), (0, 0.012)], BRASS, 24
    )
    part("mark", disc + rose(0.33, 0.012).at(z=0.013))


def gun_stand() -> None:
    """A pedestal with a crescent cradle, in which the gun floats."""
    section = [(0.31, -0.03), (0.34, -0.02), (0.34, 0.02), (0.31, 0.03), (0.31, -0.03)]
    crescent = lathe(section, BRASS, 14, span=(180, 360)) + sphere(0.024, ENAMEL, 8).at(x=0.325).paired()
    table = hoop(0.17, 0.03, LAMP, 16).at(z=0.803)
    part("stand", pedestal(0.35, 0.8) + table + crescent.forward().at(z=1.13))
