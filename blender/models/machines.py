"""The fixed-size machines: dispenser, launch pad, laser, receiver and bridge emitter."""

from blender.models.finishes import BRASS, CRYSTAL, ENAMEL, IRON, LAMP, MIDNIGHT, TEAL
from blender.models.parts import part
from blender.models.shapes import block, dome, flat, join, lathe, rectangle, slab, star, tube


def dispenser() -> None:
    """A ribbed bell with its mouth at the origin."""
    throat = [
        (0, 0.06, LAMP),
        (0.16, 0.1, BRASS),
        (0.2, 0.08, MIDNIGHT),
        (0.46, 0.12, BRASS),
        (0.48, 0.03, LAMP),
        (0.53, 0, BRASS),
        (0.58, 0),
        (0.6, 0.03),
    ]
    skirt = [(0.6, 0.1, LAMP), (0.58, 0.11), (0.58, 0.19, BRASS), (0.595, 0.2), (0.595, 0.24, TEAL)]
    bell = [(0.56, 0.26), (0.54, 0.48), (0.46, 0.68), (0.33, 0.81, BRASS), (0.34, 0.86, IRON)]
    flange = [(0.25, 0.87), (0.25, 0.94), (0.42, 0.95), (0.42, 1), (0, 1)]
    rib = tube([(0.57, 0, 0.24), (0.545, 0, 0.48), (0.465, 0, 0.68), (0.33, 0, 0.82)], 0.024, BRASS, 5)
    badge = star(4, 0.1, 0.035, 0.025, ENAMEL).forward().turned(x=6).at(y=0.543, z=0.42).turned(z=22.5)
    part("bell", lathe([*throat, *skirt, *bell, *flange], IRON, 24) + (rib + badge).around(8))


def pad() -> None:
    """A sprung flap, hinged at its front, with arrows that point the way that it throws."""
    tray = slab(rectangle(1.6, 1.6, 0.2), [(0, 0), (0, 0.02), (-0.07, 0.06)], IRON)
    rail = block(0.07, 1.2, 0.05, BRASS, 0.012).at(0.66, 0, 0.07).paired()
    hinge = tube([(x, 0.62, 0.06) for x in (-0.6, -0.59, 0.59, 0.6)], [0, 0.04, 0.04, 0], BRASS)
    coils = [(0.2 if i % 2 else 0.14, i * -0.09) for i in range(7, -1, -1)]
    part("tray", tray + rail + hinge)

    leaf = slab(
        rectangle(1.18, 1.24, 0.08), [(0, 0), (0, 0.025), (-0.015, 0.036), (-0.05, 0.036, MIDNIGHT)], BRASS
    )
    arrow = flat([(0, 0.26), (-0.44, -0.06), (-0.44, -0.22), (0, 0.09), (0.44, -0.22), (0.44, -0.06)], LAMP)
    arrows = join(*(arrow.at(y=y, z=0.04) for y in (-0.32, -0.02, 0.28)))
    part("flap", (leaf + arrows).at(y=-0.64), (0, 0.62, 0.06))
    part("bellows", lathe(coils, BRASS, 10).at(z=0.63), (0, -0.25, 0.05))


def laser() -> None:
    """A stubby telescope, gripped by four brackets."""
    plate = slab(rectangle(0.7, 0.7, 0.2), [(0, 0), (0, 0.03), (-0.025, 0.05)], IRON)
    collar = [(0.29, 0.05), (0.28, 0.08, LAMP), (0.235, 0.09, TEAL), (0.2, 0.1), (0.17, 0.18, BRASS)]
    nozzle = [(0.13, 0.185), (0.12, 0.22), (0.135, 0.225), (0.135, 0.25), (0.1, 0.25, IRON), (0.085, 0.22)]
    bracket = block(0.05, 0.17, 0.1, BRASS, 0.012).turned(x=-22).at(y=0.225, z=0.115).turned(z=45)
    lens = dome(0.086, 0.025, LAMP).at(z=0.22)
    part("laser", (plate + lathe([*collar, *nozzle], BRASS, 20) + bracket.around(4) + lens).forward())


def receiver() -> None:
    """A dish with a pale star for a target, round a crystal."""
    rim = [
        (0.45, 0),
        (0.45, 0.1, BRASS),
        (0.45, 0.16),
        (0.42, 0.18),
        (0.4, 0.16, LAMP),
        (0.34, 0.135, MIDNIGHT),
    ]
    dish = [(0.25, 0.085), (0.17, 0.06), (0.12, 0.055, BRASS), (0.11, 0.12), (0.09, 0.12)]
    rays = star(8, 0.31, 0.12, 0.03, ENAMEL).at(z=0.122)
    crystal = lathe([(0.09, 0.12), (0.11, 0.17), (0.06, 0.23), (0, 0.25)], LAMP, 8, crease=0)
    part("receiver", (lathe([*rim, *dish], IRON, 24) + rays + crystal).forward())


def bridge() -> None:
    """A slit between two brass lips, with a lens drum at each end."""
    case = slab(rectangle(1.5, 0.3, 0.06), [(0, 0), (0, 0.07), (-0.03, 0.1)], IRON)
    lip = block(1.22, 0.05, 0.1, BRASS, 0.014).at(y=0.075, z=0.14).paired("y")
    slit = block(1.2, 0.08, 0.06, LAMP).at(z=0.12)
    drum = lathe([(0.075, 0.1), (0.075, 0.18, BRASS), (0.06, 0.2), (0.045, 0.19)], ENAMEL, 12)
    ends = (drum + dome(0.046, 0.01, CRYSTAL).at(z=0.19)).at(x=0.665).paired()
    part("emitter", (case + lip + slit + ends).forward())
