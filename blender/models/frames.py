"""The models that the game fits to any size: door, platform, field posts and gate frame.

It lengthens them at the planes a quarter of the way in from each end of their boxes, so only straight
runs may cross those. The mount of a placed portal is here too, as a relative of the gate's frame.
"""

from blender.models.finishes import BRASS, ENAMEL, IRON, LAMP, MIDNIGHT, TEAL
from blender.models.ornaments import hoop, rose, ticks
from blender.models.parts import part
from blender.models.shapes import (
    Shape,
    block,
    circle,
    dome,
    flat,
    join,
    lathe,
    moulding,
    rectangle,
    slab,
    star,
)


def _leaf() -> Shape:
    """The half of a door on +X, lying on its back and seen from one side."""
    profile = [(0, 0), (0, 0.075), (-0.012, 0.085), (-0.045, 0.085), (-0.06, 0.06, TEAL)]
    panel = slab(rectangle(0.95, 2.98), profile, BRASS).at(0.475, 1.49)
    kick = block(0.83, 0.36, 0.02, IRON).at(0.475, 0.24, 0.065) + block(0.83, 0.04, 0.04, BRASS).at(
        0.475, 0.44, 0.06
    )
    rim = [
        (0.46, 0.06),
        (0.45, 0.11),
        (0.42, 0.11, LAMP),
        (0.35, 0.1, BRASS),
        (0.33, 0.11),
        (0.32, 0.095, MIDNIGHT),
    ]
    dial = lathe([*rim, (0, 0.095)], BRASS, 12, span=(-90, 90))
    sun = lathe([(0.12, 0.095), (0.08, 0.125), (0, 0.135)], BRASS, 6, span=(-90, 90))
    rays = flat([(0.1, -0.03), (0.3, 0), (0.1, 0.03)], ENAMEL).turned(z=-75).around(6, 30).at(z=0.099)
    sky = [(0.25, 2.62, 0.09), (0.68, 2.5, 0.06), (0.7, 2.75, 0.04)]
    stars = join(*(star(4, size, size / 3, 0.015, BRASS).at(x, y, 0.06) for x, y, size in sky))
    return panel + kick + (dial + sun + rays).at(y=1.5) + stars


def door() -> None:
    """Two leaves that share a sun. The frame sticks out of the box a little, to overlap the wall."""
    face = [(0.13, 0), (0.13, 0.175), (0.11, 0.193), (0.085, 0.193, LAMP), (0.045, 0.193, BRASS)]
    profile = [*face, (0.02, 0.193), (0, 0.17, IRON), (0, 0)]
    frame = moulding([(0.92, 0), (0.92, 2.92), (-0.92, 2.92), (-0.92, 0)], profile, IRON, closed=False)
    shoes = block(0.15, 0.42, 0.24, BRASS, 0.015).at(0.985, 0, 0.11).paired()
    sill = block(1.84, 0.24, 0.012, BRASS).at(z=0.002)
    part("frame", frame.forward().paired("y") + shoes + sill)
    leaf = _leaf().forward().paired("y")
    part("left", leaf)
    part("right", leaf.scaled(x=-1))


def platform() -> None:
    """A deck with a band of light round its edge and a compass in its middle."""
    edge = [(-0.2, -0.3), (-0.02, -0.2), (-0.02, -0.14, LAMP), (-0.02, -0.08, BRASS), (0, -0.07), (0, -0.02)]
    deck = slab(rectangle(2.5, 2.5, 0.06), [*edge, (-0.02, 0, IRON)], IRON)
    border = moulding(rectangle(2.46, 2.46, 0.05), [(0, 0.002), (-0.07, 0.002)], BRASS)
    field = flat(rectangle(2.1, 2.1, 0.25), TEAL).at(z=0.002)
    compass = hoop(0.6, 0.03, BRASS) + ticks(0.51, 0.08, 24, ENAMEL) + rose(0.45, 0.004)
    studs = dome(0.05, 0.008, BRASS, 8).at(1.05, 1.05).around(4)
    part("deck", deck + border + field + compass.at(z=0.004) + studs)


def field() -> None:
    """Two posts, each with a strip of light toward the other."""
    foot = [
        (0.13, 0),
        (0.13, 0.14),
        (0.11, 0.16, BRASS),
        (0.12, 0.2),
        (0.085, 0.24, ENAMEL),
        (0.08, 0.42, BRASS),
    ]
    half = lathe([*foot, (0.1, 0.44), (0.1, 0.48), (0.07, 0.5, IRON), (0.07, 1.5)], IRON, 10)
    cap = flat(circle(0.13, 10), IRON).turned(x=180)
    post = (half + cap).at(z=-1.5).paired("z") + block(0.1, 0.05, 2, LAMP).at(x=-0.045)
    part("posts", post.at(0.97, 0, 1.5).paired())


def gate() -> None:
    """A picture frame. It stays just outside the opening, so that its sill sinks into a floor."""
    face = [(0.17, 0), (0.17, 0.06, BRASS), (0.15, 0.085), (0.13, 0.065, MIDNIGHT), (0.065, 0.065, LAMP)]
    profile = [*face, (0.04, 0.065, BRASS), (0.025, 0.08), (0.004, 0.05), (0.004, 0)]
    boss = slab(rectangle(0.2, 0.2, 0.03), [(0, 0), (0, 0.08), (-0.02, 0.1, MIDNIGHT)], BRASS)
    bosses = (boss + star(4, 0.075, 0.025, 0.02, ENAMEL).at(z=0.1)).at(0.856, 1.356).paired().paired("y")
    part("frame", (moulding(rectangle(1.5, 2.5), profile, IRON) + bosses).forward().paired("y"))


def portal_mount() -> None:
    """Four small brackets on the wall, just outside the portal's rounded corners."""
    arc = [(x + 0.25, y + 0.75) for x, y in circle(0.62, 5, 15, 75)]
    bracket = moulding(arc, [(0.05, 0), (0.04, 0.025), (0.01, 0.025), (0, 0)], BRASS, closed=False)
    stud = lathe([(0.06, 0), (0.055, 0.035), (0.035, 0.04, LAMP), (0, 0.05)], IRON, 10).at(0.706, 1.206)
    part("mount", (bracket + stud).paired().paired("y").forward())
