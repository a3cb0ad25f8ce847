"""One level being played: commands in, events out."""

from __future__ import annotations

from typing import Any

from game.level.spec import LevelSpec
from game.sim import state_export
from game.sim.command import Command
from game.sim.elements.element import PhysicsNeed
from game.sim.elements.runner import ElementRunner
from game.sim.events import Event
from game.sim.moment import Moment
from game.sim.player import depenetration, misfits
from game.sim.props.prop import Prop
from game.sim.world_context import WorldContext
from game.sim.world_parts import WorldParts


class World(WorldParts):
    def __init__(self, level: LevelSpec) -> None:
        super().__init__(level)
        self.elements = ElementRunner(WorldContext(self), level)
        self.player.spawn_at(self.checkpoint)  # Again, now that there may be a platform to stand on.
        self.player_proxy.follow()

    def step(self, command: Command) -> list[Event]:
        player, elements, hands, space = self.player, self.elements, self.hands, self.space
        self.events.clear()
        player.store_previous()
        depenetration.leave_solids(player)
        player.view.turn(command.yaw, command.pitch)
        hands.act(command, elements.use, self.time)
        player.view.settle(self.righting_speed)
        elements.apply_forces()
        if elements.has_surface_effects:
            ground = player.ground if isinstance(player.ground, Prop) else None
            player.step(command, self.funnelling, elements.traction(player.feet, ground), elements.rebounds)
        else:
            player.step(command, self.funnelling)
        if player.position.z < space.floor:
            self.kill_player("fall")
        if needed := self._physics_needed():
            hands.steer()
            if needed is PhysicsNeed.STEP_AND_PLAYER:
                self.player_proxy.follow()
            self.props.step(self.ticks)
            hands.follow()
        space.halt_solids()
        elements.step()
        if space.parts:
            space.halt_parts()
        self.gun.close_across_barriers()
        if self.gun.misfit or self.gun.uses_sizes:
            misfits.update(self.gun, player, self.props.present, self.time)
        self.ticks += 1
        return self.events.copy()

    def _physics_needed(self) -> PhysicsNeed:
        has_props = self.props.all or self.hands.has_ball
        return PhysicsNeed.STEP_AND_PLAYER if has_props else self.elements.physics_needed

    def moment(self, alpha: float = 1.0, yaw: float = 0.0, pitch: float = 0.0) -> Moment:
        """`alpha` is between the last two ticks; `yaw` and `pitch` are turn not yet given to a tick."""
        return state_export.moment(self, alpha, yaw, pitch)

    def state(self) -> dict[str, Any]:
        return state_export.state(self)

    def aim(self) -> bool:
        """Whether a shot of either portal would open it."""
        return self.gun.takes_portal(*self.hands.aim())

    def portals_offered(self) -> frozenset[str]:
        """Those of "a" and "b" that a shot would open."""
        return frozenset(self.gun.would_open(*self.hands.aim()))
