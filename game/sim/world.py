"""One level being played: commands in, events out."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from game.level.schema import PROP_TYPES
from game.level.spec import LevelSpec
from game.sim import observing
from game.sim.collision.space import Space
from game.sim.command import TICK_RATE, Command
from game.sim.elements import Machinery
from game.sim.events import Event, Happened
from game.sim.gates import Gates
from game.sim.gun.gun import Gun
from game.sim.moment import Moment
from game.sim.player import placing
from game.sim.player.bumper import Bumper
from game.sim.player.hands import Hands
from game.sim.player.player import Player
from game.sim.player.respawning import respawn_pose
from game.sim.props.prop import Prop
from game.sim.props.props import Props
from game.sim.staging import WorldStage


class World:
    def __init__(self, level: LevelSpec) -> None:
        self.level = level
        self.ticks = 0
        self.completed = False
        self.deaths = 0
        self.funnelling = True
        self.righting_speed = 1.0  # Times the usual.
        self.checkpoint = level.of_type("spawn")[0].pose
        self.events: list[Event] = []
        emit = self.events.append

        self.space = Space(level)
        self.gates = Gates(level, self.space.portals, self.space.physics)
        self.props = Props(self.space, emit)
        for spec in level.of_type(*PROP_TYPES):
            self.props.add(spec.type, replace(spec.pose, scale=spec.number("size")))
        self.player = Player(self.space, self.props.present, emit, self.checkpoint)
        self.gun = Gun(self.space, level.about.gun, emit, self.portals_changed)
        self.hands = Hands(self.player, self.props, self.gun, level.about.practice_ball)
        self.bumper = Bumper(self.player)
        self.machinery = Machinery(WorldStage(self), level)
        self.player.arrive(self.checkpoint)  # Again, now that there may be a platform to stand on.
        self.bumper.follow()

    @property
    def time(self) -> float:
        return self.ticks / TICK_RATE

    @property
    def portals_shot(self) -> int:
        return self.gun.portals_shot

    def step(self, command: Command) -> list[Event]:
        player = self.player
        self.events.clear()
        player.remember()
        placing.leave_solids(player)
        player.view.turn(command.yaw, command.pitch)
        self.hands.act(command, self.machinery.use, self.time)
        player.view.settle(self.righting_speed)
        player.step(command, self.funnelling)
        if player.position.z < self.space.floor:
            self.kill_player("fall")
        self.hands.steer()
        self.bumper.follow()
        self.props.step(self.ticks)
        self.hands.follow()
        self.space.halt_solids()
        checkpoint = self.checkpoint
        self.machinery.step()
        self.gun.close_across_barriers()
        if self.checkpoint is not checkpoint:  # They come back at the size at which they reached it.
            self.checkpoint = replace(self.checkpoint, scale=player.scale)
        self.ticks += 1
        return list(self.events)

    def moment(self, alpha: float = 1.0, yaw: float = 0.0, pitch: float = 0.0) -> Moment:
        """`alpha` is between the last two ticks; `yaw` and `pitch` are turn not yet given to a tick."""
        return observing.moment(self, alpha, yaw, pitch)

    def state(self) -> dict[str, Any]:
        return observing.state(self)

    def aim(self) -> bool:
        """Whether a shot of either portal would open it."""
        return self.gun.takes_portal(*self.hands.aim())

    def portals_offered(self) -> frozenset[str]:
        """Those of "a" and "b" that a shot would open."""
        return frozenset(self.gun.would_open(*self.hands.aim()))

    def kill_player(self, cause: str) -> None:
        self.deaths += 1
        self.events.append(Event(Happened.DIE, self.player.position, cause))
        self.respawn()
        self.events.append(Event(Happened.RESPAWN, self.player.position))

    def respawn(self) -> None:
        self.hands.release()
        self.player.arrive(respawn_pose(self.player, self.checkpoint, self.level.of_type("spawn")[0].pose))

    def dissolve(self, prop: Prop) -> None:
        self.props.dissolve(prop)
        if self.hands.hold and self.hands.hold.prop is prop:
            self.hands.hold = None

    def portals_changed(self) -> None:
        """Whatever was in a portal that has moved or closed ends up whole, on the side its centre was."""
        self.space.forget_collars()
        self.props.portals_changed()
        mouth = self.player.mouth
        if mouth:
            self.player.mouth = mouth if mouth.is_open else None
            placing.free(self.player, mouth.normal)
