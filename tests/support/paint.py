"""Levels with paint in them."""

from pyglm.glm import vec3

from game.elements.paint.paintwork import KEY
from game.level.level_builder import LevelBuilder
from tests.support.play import Play

FLOOR, NORTH_WALL = (0, 0, 1), (0, -1, 0)  # Normals.


def shed(spawn=(-8, -8, 0), material="metal", half=10, height=12):
    return LevelBuilder().room((-half, -half, 0), (half, half, height), material).element("@spawn", spawn)


def pour(builder, paint, mouth, word="", **properties):
    """A nozzle that points down, and by default lets its drops fall straight."""
    x, y, z = mouth
    properties = {"speed": 0.0, "spread": 0.0} | properties
    return builder.element(f"@nozzle {word}", (x, y, z + 1.12), pitch=-90, paint=paint, **properties)


def squirt(builder, paint, mouth, speed, word="", **properties):
    """A nozzle that points along +Y."""
    x, y, z = mouth
    properties = {"speed": float(speed), "spread": 0.0} | properties
    return builder.element(f"@nozzle {word}", (x, y - 1.12, z), paint=paint, **properties)


def on_floor(builder, paint, centre=(0, 0, 0), half=(1, 1)):
    return builder.element("@paint", centre, scale=(*half, 1), paint=paint)


def on_north_wall(builder, paint, centre, half):
    return builder.element("@paint", centre, pitch=90, scale=(*half, 1), paint=paint)


def after(builder, word, seconds):
    """A signal that comes on that long after the start."""
    return builder.element(f"@not {word}_start", inputs="never").element(
        f"@delay {word}", inputs=f"{word}_start", seconds=float(seconds)
    )


class Painted(Play):
    def at(self, point, normal=FLOOR):
        paint = self.world.elements._elements[KEY].coats.at(vec3(*point), vec3(*normal))
        return paint and paint.label

    @property
    def coats(self):
        return self.world.moment().states[KEY].coats

    @property
    def drops(self):
        return [drop for state in self.world.moment().states.values() for drop in getattr(state, "drops", ())]

    def heights(self, lines, body=None):
        """The top of each rise, of the player's feet or of a prop's centre."""
        zs = [(body.position if body else self.player.feet).z for _ in self.ticks(lines)]
        return [b for a, b, c in zip(zs, zs[1:], zs[2:], strict=False) if a < b >= c and b - min(zs) > 0.2]
