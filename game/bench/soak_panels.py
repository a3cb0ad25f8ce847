"""The soak's arena for panels and moving meshes, and the rules that panels keep."""

from pyglm import glm
from pyglm.glm import quat, vec3

from game.bench.arena import Arena
from game.geometry.pose import Box
from game.level.level_builder import LevelBuilder
from game.sim.collision.solids import MovingPart
from game.sim.player.player import Player
from game.sim.props.prop import Prop
from game.sim.world import World

GRAZING = 0.01
_OUTLINE = [(1, 0), (-1, 0), (0, 1), (0, -1), *((x * 0.8, z * 0.88) for x in (1, -1) for z in (1, -1))]


def panel_hall() -> Arena:
    """Panels that never rest: they press on the floor, sweep it, and take portals through a field."""
    arena = Arena("panel_hall", rule=panel_fault)
    arena.room((-6, -6, 0), (6, 6, 6))
    place, wide = arena.builder.element, (1.6, 1, 1.2)
    place("@panel", (-4.3, 5.8, 1.6), yaw=180, scale=wide, motion="slide", distance=11.8, pause=0.5)
    place("@panel", (0, 0, 5.8), pitch=-90, scale=wide, motion="slide", distance=5.8, speed=8.0, pause=3.0)
    place("@panel", (4, 3, 1.5), yaw=120, motion="flip", hinge="left", speed=1.0, pause=0.5)
    place("@panel", (0, -3.8, 0.005), pitch=90, scale=wide, angle=70.0, speed=1.0, pause=0.5)
    place("@platform", (4.4, -2, 0.1), rise=1.0, distance=-2.5, speed=1.0, pause=0.2)
    cage = LevelBuilder().box((-1.4, -1, -0.1), (1.4, 1, 0), "metal").box((1.2, -1, 0), (1.4, 1, 2.8))
    arena.builder.child("@moving", cage)
    place("@field", (-4.5, -5, 0), scale=(1.5, 1, 2))
    place("@gate hall", (-0.5, 6, 1.25), yaw=180, framed=False)
    place("@gate hall", (6, 0.6, 1.25), yaw=90, framed=False)
    place("@chamber", sized_portals=True)
    arena.props((0, 0.5, 0.3), (-4, 3, 0.25), (0, -3.5, 0.4), (2, 4, 0.3), (4.2, -2, 0.4))
    arena.props((-2, 1.5, 0.3), (2.2, 0.5, 0.25), (-2, -1, 0.3))
    place("@cube", (-3.5, 1, 0.1), size=0.25)
    place("@spawn", (0, 3, 0))
    return arena


def _let_through(body: Player | Prop, part: MovingPart) -> bool:
    """A portal that closes can leave a body with no room beside a slab, and that is how it gets out."""
    return part in body.inside if isinstance(body, Player) else body.sliding_to is not None


def panel_fault(_: Arena, world: World) -> str | None:
    """No centre gets into or through a slab, and a portal on one is wholly on its face."""
    bodies: list[Player | Prop] = [world.player, *world.props.present]
    for part in (part for part in world.space.parts.values() if part.fills_box):
        box = part.box
        for body in bodies:
            if glm.distance(body.position, box.centre) > part.bound + 1:
                continue
            inner = Box(vec3(), quat(), box.half - GRAZING)
            was, now = box.local(part.pose.point(part.pose_was.local(body.was_at))), box.local(body.position)
            excused = inner.contains(was) or _let_through(body, part)
            if not excused and inner.entered(now if body.passed else was, now) is not None:
                return f"the {body.type} is in or through {part.name} at {tuple(body.position)}"
        for face in world.space.portals.on(part):
            opening = face.opening
            rim = [opening.at(x * opening.half_width, z * opening.half_height) for x, z in _OUTLINE]
            if not all(box.contains(at, GRAZING) and box.local(at).y > box.half.y - 1e-3 for at in rim):
                return f"portal {face.name} is off {part.name}"
    return None
