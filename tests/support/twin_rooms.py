"""Two rooms, either really joined by a hole in the wall at y = 0, or far apart and joined by portals."""

from pyglm.glm import vec3

from game.bench.posing import pair
from game.geometry.opening import Opening
from game.geometry.pose import Pose, turned
from tests.support.pictures import Painted

ELSEWHERE = Pose(vec3(37.3, -21.7, 5.2), turned(117))
SIDE, HEIGHT = 0.75, 2.5


def real():
    return _rooms(Pose(), holed=True).level()


def apart(place=ELSEWHERE, holed=False, corner=0.0):
    """The level and its portals. A pink box stands behind the exit, and another behind the entry."""
    builder = _rooms(place, holed)
    for builder.place, low, high in ((place, -1.5, -0.3), (Pose(), 0.3, 1.5)):
        builder.box((-2, low, 0), (2, high, 3), "pink")
    entry = Opening(Pose(vec3(0, 0, HEIGHT / 2), turned(180)), SIDE, HEIGHT / 2, corner)
    scale = place.scale
    exit_ = Opening(place @ Pose(entry.centre), SIDE * scale, HEIGHT / 2 * scale, corner * scale)
    return builder.level(), pair(entry, exit_, gate="" if corner else "door")


def _rooms(place, holed):
    builder = Painted()
    builder.element("@spawn", (0, -3, 0))
    _room(builder, -1, "teal", "brown", holed)
    builder.box((1.5, -3, 0), (2.2, -2, 1.2), "yellow")
    builder.place = place
    _room(builder, 1, "blue", "grey", holed)
    for step, paint in enumerate(("red", "green", "yellow") * 3):
        x, y = step - 4.2, 0.4 + step * 7 % 5
        builder.box((x, y, 0), (x + 0.4, y + 0.5, 0.6 + step % 4 * 0.8), paint)
    return builder


def _room(builder, way, walls, floor, holed):
    low, high = sorted((0, 14 * way))
    builder.room((-5, low, 0), (5, high, 4), walls, omit=("-z", "-y" if way > 0 else "+y"))
    builder.quad((-5, low, 0), (5, low, 0), (5, high, 0), (-5, high, 0), floor)
    panels = [(-5, -SIDE, 0, 4, walls), (SIDE, 5, 0, 4, walls), (-SIDE, SIDE, HEIGHT, 4, walls)]
    for left, right, bottom, top, paint in panels + ([] if holed else [(-SIDE, SIDE, 0, HEIGHT, "pink")]):
        corners = [(left, 0, bottom), (right, 0, bottom), (right, 0, top), (left, 0, top)]
        builder.quad(*corners[::-way], paint)
