"""The things that the player carries. Each fills its collision shape."""

from blender.models.finishes import BRASS, CRYSTAL, ENAMEL, IRON, LAMP, LENS, OXBLOOD, TEAL, Finish
from blender.models.ornaments import hoop, rose
from blender.models.parts import part
from blender.models.shapes import Shape, block, dome, flat, join, lathe, moulding, rectangle, sphere, star

PANEL = 0.272  # From a cube's centre to its sunken panels.


def _panel(frame: Finish, inlay: Finish) -> Shape:
    """The top of a cube. Its frame stops half-way round the chamfer, where it meets the next face's."""
    profile = [(-0.017, 0.283), (-0.026, 0.292), (-0.066, 0.292), (-0.08, PANEL)]
    return moulding(rectangle(0.6, 0.6), profile, frame) + flat(rectangle(0.44, 0.44), inlay).at(z=PANEL)


def _corners(finish: Finish) -> Shape:
    return block(0.125, 0.125, 0.125, finish, 0.02).at(0.2375, 0.2375, 0.2375).around(4).paired("z")


def _sides(face: Shape) -> Shape:
    """On the four faces that run fore and aft."""
    return join(*(face.turned(y=angle) for angle in (0, 90, 180, 270)))


def cube() -> None:
    """An instrument case, with a compass rose on every face."""
    face = _panel(BRASS, TEAL) + (rose(0.21, 0.026) + hoop(0.152, 0.014, BRASS, 20).at(z=0.002)).at(z=PANEL)
    part("cube", _sides(face) + face.forward().paired("y") + _corners(IRON))


def ball() -> None:
    """A star globe, hooped so that its rolling shows."""
    girdle = lathe([(0.236, -0.026), (0.25, -0.014), (0.25, 0.014), (0.236, 0.026)], BRASS, 24)
    hoops = girdle + girdle.resized(0.997).turned(x=90) + girdle.resized(0.994).turned(y=90)
    stars = star(4, 0.085, 0.032, 0.024, ENAMEL).at(z=0.228).turned(x=54.7, z=45).around(4).paired("z")
    part("ball", sphere(0.239, OXBLOOD, 20) + hoops + stars)


def prism() -> None:
    """Arrows on four faces point to the one great lens, where the laser leaves."""
    arrow = [(0, 0.2), (-0.17, 0.03), (-0.17, -0.05), (0, 0.1), (0.17, -0.05), (0.17, 0.03)]
    eye = lathe([(0.105, 0), (0.095, 0.018), (0.08, 0.012)], BRASS) + dome(0.08, 0.014, CRYSTAL, 16).at(
        z=0.012
    )
    side = _panel(ENAMEL, IRON) + (flat(arrow, LAMP).at(z=0.004) + eye.at(y=-0.1)).at(z=PANEL)
    back = _panel(ENAMEL, IRON) + eye.at(z=PANEL)
    barrel = [
        (0.235, 0),
        (0.235, 0.028),
        (0.2, 0.028),
        (0.185, 0.01, LAMP),
        (0.14, 0.01, BRASS),
        (0.125, 0.022),
    ]
    lens = lathe([*barrel, (0.115, 0.006)], BRASS, 24) + dome(0.116, 0.022, LENS, 24).at(z=0.006)
    front = _panel(BRASS, BRASS) + lens.at(z=PANEL)
    part("prism", _sides(side) + front.forward() + back.forward().turned(z=180) + _corners(BRASS))
