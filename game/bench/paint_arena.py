"""The soak's arena for paint."""

from pyglm.glm import vec3

from game.bench.arenas import Arena
from game.geometry import polygons
from game.geometry.pose import Box, turned


def paint_shop() -> Arena:
    """Every nozzle, gates that resize drops, metal to limewash, and a sealed room behind a single face."""
    arena = Arena("paint_shop")
    arena.room((-7, -7, 0), (7.04, 7, 8))
    arena.room((7.04, -7, 0), (10, 7, 8), omit=("-x",))
    arena.block((-4, 5, 1), (4, 4.5, 0.3), pitch=30)
    for centre, size in (((0, -6.5, 2.5), (8, 1, 5)), ((3.5, 2, 0.1), (5, 6, 0.2))):
        arena.blocks.append(Box(vec3(centre), turned(0), vec3(size) / 2))
        arena.builder.triangles(polygons.from_box(arena.blocks[-1]), "metal")
    place = arena.builder.element
    place("@not tick", (0, 0, 7), inputs="tock")
    place("@delay tock", (1, 0, 7), inputs="tick", seconds=5.0)
    place("@nozzle", (-3, -2, 8), pitch=-90, paint="resin", spread=1.2)
    place("@nozzle", (-7, -4, 5), yaw=-90, paint="quicksilver", speed=16.0, spread=1.5)
    place("@nozzle tick", (3, 2, 8), pitch=-90, paint="limewash", spread=1.0)
    place("@nozzle tock", (4, 7, 6), yaw=180, paint="water", speed=6.0, spread=2.0)
    place("@gate size", (-3.5, -2, 0), pitch=90)
    place("@gate size", (-1, 7, 5), yaw=180, scale=(2, 2, 2))
    place("@paint", (0, -6, 2), pitch=-90, scale=(3, 2, 1), paint="limewash")
    place("@paint", (-7, 1, 2), yaw=90, pitch=90, scale=(3, 2, 1), paint="resin")
    place("@paint", (-3, 1, 0), scale=(3.9, 1, 1), paint="quicksilver")
    place("@paint", (-4, 5, 1.2), pitch=30, scale=(2, 2, 1), paint="resin")
    arena.props((-2, -1, 0.3), (-2, -3, 0.25), (5, -4, 0.3), (3, 2, 0.5))
    place("@spawn", (0, -2, 0))
    return arena
