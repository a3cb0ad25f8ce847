"""The paint nozzle."""

from blender.models.finishes import BRASS, ENAMEL, IRON, LAMP, Finish
from blender.models.parts import part
from blender.models.shapes import SOFT, Shape, band, block, circle, dome, lathe, sphere, tube

RESIN = Finish("resin", (0.72, 0.045, 0.3), 0.2)
QUICKSILVER = Finish("quicksilver", (0.62, 0.66, 0.7), 0.15, 1.0)
LIMEWASH = Finish("limewash", (0.9, 0.9, 0.88), 0.9)
WATER = Finish("water", (0.2, 0.36, 0.44), 0.08, 0.5)

_MIDDLE, _RADIUS = 0.46, 0.33


def _flask(finish: Finish) -> Shape:
    return sphere(_RADIUS, finish, 16).at(z=_MIDDLE)


def _on_flask(shape: Shape, degrees: float) -> Shape:
    """Stands it on the flask, that far from the spout."""
    return shape.at(z=_RADIUS - 0.012).turned(y=degrees).at(z=_MIDDLE)


def _nozzle(flask: Shape) -> None:
    """An alchemist's flask in a cage, with a long spout and a handwheel. Each liquid has its own flask."""
    flange = lathe(
        [(0.42, 0), (0.42, 0.03), (0.39, 0.05), (0.2, 0.06, BRASS), (0.2, 0.1), (0.15, 0.17)], IRON, 16
    )
    bolts = dome(0.03, 0.025, BRASS, 6).at(0.35, 0, 0.05).around(4)
    rib = tube([(x, 0, _MIDDLE + z) for x, z in circle(_RADIUS + 0.025, 8, -66, 66)], 0.018, BRASS, 5)
    neck = [(0.17, 0.73), (0.17, 0.79, LAMP), (0.15, 0.8), (0.13, 0.85, BRASS), (0.09, 0.87), (0.075, 0.98)]
    lip = [(0.1, 1.05), (0.14, 1.09), (0.13, 1.1, IRON), (0.06, 1.03), (0, 1.03)]
    stem = tube([(0, 0.07, 0.93), (0, 0.27, 0.93)], 0.018, BRASS, 6)
    cage = flange + bolts + rib.turned(z=45).around(4) + lathe([*neck, *lip], BRASS, 12) + stem
    part("cage", (cage + flask).forward())
    wheel = band(0.12, 0.025, 0.025, ENAMEL, 14) + block(0.2, 0.02, 0.016, BRASS).around(2, 90)
    part("wheel", wheel, (0, 0.93, 0.27))


def nozzle_resin() -> None:
    blister = dome(0.08, 0.05, RESIN, 6)
    blisters = _on_flask(blister, 90).around(4) + (_on_flask(blister, 55) + _on_flask(blister, 125)).around(4)
    _nozzle(_flask(RESIN) + blisters)


def nozzle_quicksilver() -> None:
    ripples = [
        (x * (0.9 if i % 2 else 1), _MIDDLE + z) for i, (x, z) in enumerate(circle(_RADIUS, 14, -70, 70))
    ]
    _nozzle(lathe(ripples, QUICKSILVER, 16, crease=SOFT))


def nozzle_limewash() -> None:
    crock = [(0.12, 0.14), (0.32, 0.33), (0.32, 0.59), (0.12, 0.78)]
    _nozzle(lathe(crock, LIMEWASH, 8, (22.5, 382.5), crease=0))


def nozzle_water() -> None:
    _nozzle(_flask(WATER))


BUILDERS = (nozzle_resin, nozzle_quicksilver, nozzle_limewash, nozzle_water)
