"""The soak's arena for portals of different sizes, and the rule that a body's size follows its crossings."""

from game.bench.arena import Arena
from game.sim.events import EventKind
from game.sim.player.player import Player
from game.sim.props.prop import Prop
from game.sim.units import LARGEST, SMALLEST
from game.sim.world import World


def sizes_hall() -> Arena:
    """Portals of every size: room for a giant, a low shelf, a field, a bridge, and props at the limits."""
    arena = Arena("sizes_hall")
    arena.room((-8, -8, 0), (8, 8, 10))
    arena.block((5.5, -6, 1.3), (5, 4, 0.2))
    arena.block((-5, 6, 1.6), (5, 6, 0.3), pitch=35)
    arena.block((1, 3, 0.7), (1, 0.05, 1.4), yaw=20)
    place = arena.builder.element
    place("@lens", (0, -1, 0))
    place("@field", (6, 4, 0), scale=(2, 1, 2))
    place("@bridge", (-8, -5, 0.5), yaw=-90)
    arena.props((1, 1, 0.3), (-2, -3, 0.25), (3, -1, 0.3))
    for number, size in enumerate((0.25, 0.4, 1.2, 2.5)):
        place(("@cube", "@ball")[number % 2], (2 * number - 5, 0.5, 0.3 * size), size=size)
    place("@spawn", (0, -2, 0))
    return arena


class SizeRule:
    """A gun portal resizes by exactly the ratio of the two heights, and never past the limits."""

    def __init__(self, world: World) -> None:
        self.world = world
        self.scales: dict[int, float] = {}

    def fault(self) -> str | None:
        world, before = self.world, self.scales
        bodies: list[Player | Prop] = [world.player, *world.props.present]
        self.scales = {body.id: body.scale for body in bodies}
        # These give a body a new size, or may close a face in the tick in which it was crossed.
        if any(
            event.kind in (EventKind.RESPAWN, EventKind.APPEAR, EventKind.PORTAL_CLOSED)
            for event in world.events
        ):
            return None
        for body in bodies:
            if not SMALLEST <= body.scale <= LARGEST:
                return f"the {body.type} is of size {body.scale}"
            if body.id not in before or not body.passed or any(face.style == "gate" for face in body.passed):
                continue
            expected = before[body.id]
            for face in body.passed:
                expected *= face.exit.opening.half_height / face.opening.half_height
            if abs(body.scale / expected - 1) > 0.01:
                return f"the {body.type} came out at size {body.scale:g}, and not {expected:g}"
        return None
