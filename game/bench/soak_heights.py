"""The rule that carrying a prop gains the player no height."""

from __future__ import annotations

import math

from pyglm import glm

from game.elements.paint.paintwork import PaintEvent
from game.sim.collision.physics import BODIES, PROPS
from game.sim.events import EventKind
from game.sim.player.locomotion import JUMP_SPEED, WALK_SPEED
from game.sim.props.prop import Prop
from game.sim.units import EVERY_WAY, GRAVITY
from game.sim.world import World

LEDGE = 0.36  # The extra height that a step up gives at the top of a jump.
_DOWNWARD = [way for way in reversed(EVERY_WAY) if way.z < 0]
_FRESH_STARTS = (EventKind.LAUNCH, EventKind.RESPAWN, EventKind.PORTAL_OPENED, EventKind.PORTAL_CLOSED)


class HeightRule:
    """From firm footing, a portal or a launch, the player has only so much energy to turn into height."""

    def __init__(self, world: World) -> None:
        self.world = world
        self.carried = False
        self.solids = list(world.space.solids)
        self._start()

    def fault(self) -> str | None:
        world, player = self.world, self.world.player
        moved = player.passed or player.pushed or self.solids != world.space.solids
        if (
            moved
            or self._bounced()
            or any(event.kind in _FRESH_STARTS for event in world.events)
            or self._on_firm_footing()
        ):
            self.solids = list(world.space.solids)
            self._start()
        self.carried = self.carried or world.hands.hold is not None
        gained = player.feet.z - self.highest
        return f"the player gained {gained:.2f} m from a held prop" if self.carried and gained > 0 else None

    def _start(self) -> None:
        player = self.world.player
        velocity = player.velocity + player.ground_velocity
        traction = self.world.elements.traction(player.feet, None)
        jump = JUMP_SPEED * traction.jump * math.sqrt(player.scale)
        up = abs(velocity.z) + (jump if player.grounded or player.wedged or self._bounced() else 0.0)
        across = max(glm.length(velocity.xy), WALK_SPEED * player.scale)
        self.highest = player.feet.z + (up * up + across * across) / (2 * GRAVITY) + LEDGE * player.scale
        self.carried = False

    def _bounced(self) -> bool:
        return any(
            event.kind is PaintEvent.BOUNCE and event.subject == "player" for event in self.world.events
        )

    def _on_firm_footing(self) -> bool:
        player = self.world.player
        if isinstance(player.ground, Prop):
            return self._rests(player.ground)
        return player.grounded or player.wedged

    def _rests(self, prop: Prop) -> bool:
        """Uses rays, so that it is independent of the simulation's own contacts."""
        ends = (prop.position + way * (prop.bound * 1.1) for way in _DOWNWARD)
        hits = (self.world.space.physics.ray(prop.position, end, BODIES | PROPS, prop.part) for end in ends)
        return prop.mouth is not None or any(hit and hit.normal.z > 0.3 for hit in hits)
