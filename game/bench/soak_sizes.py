"""The rule that every body's size follows the portals that it has crossed."""

from game.sim.events import EventKind
from game.sim.player.player import Player
from game.sim.props.prop import Prop
from game.sim.units import LARGEST, SMALLEST
from game.sim.world import World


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
