"""Details that several models share."""

from blender.models.finishes import BRASS, ENAMEL, IRON, LAMP, MIDNIGHT, Finish
from blender.models.shapes import Shape, flat, lathe, rectangle, star


def ticks(radius: float, length: float, count: int, finish: Finish, step: float | None = None) -> Shape:
    """The graduations of a dial, starting at +Y. The radius is to their middles."""
    return flat(rectangle(length / 5, length), finish).at(y=radius).around(count, step)


def rose(radius: float, height: float, finish: Finish = ENAMEL) -> Shape:
    """An eight-pointed compass rose."""
    lesser = star(4, radius * 0.75, radius * 0.24, height * 0.7, BRASS).turned(z=45)
    return star(4, radius, radius * 0.26, height, finish) + lesser


def hoop(radius: float, width: float, finish: Finish, sides: int = 24) -> Shape:
    """A flat inlaid ring. The radius is its outer one."""
    return lathe([(radius, 0), (radius - width, 0)], finish, sides)


def pedestal(radius: float, height: float) -> Shape:
    """An iron foot, a midnight column, and a collar of light under a brass table."""
    foot = [(1, 0), (1, 0.05), (0.9, 0.08, BRASS), (0.72, 0.09), (0.68, 0.14, ENAMEL), (0.5, 0.2, MIDNIGHT)]
    column = [(0.4, 0.34), (0.33, 0.76, BRASS), (0.46, 0.79), (0.46, 0.82, LAMP), (0.5, 0.91, BRASS)]
    table = [(0.68, 0.95), (0.68, 0.985), (0.6, 1, IRON), (0, 1)]
    return lathe([*foot, *column, *table], IRON).scaled(radius, radius, height)
