"""What a running level is made of, and the changes that touch several of its parts at once."""

from dataclasses import replace

from game.level.registry import PROP_TYPES
from game.level.spec import LevelSpec
from game.sim.collision.space import Space
from game.sim.command import TICK_RATE
from game.sim.elements.runner import ElementRunner
from game.sim.events import Event, EventKind
from game.sim.gates import Gates
from game.sim.gun.gun import Gun
from game.sim.player import depenetration
from game.sim.player.hands import Hands
from game.sim.player.player import Player
from game.sim.player.player_proxy import PlayerProxy
from game.sim.player.respawning import respawn_pose
from game.sim.props.prop import Prop
from game.sim.props.props import Props
from game.sim.size_limits import within_limits
from game.sim.sunlight.sunlight import Sunlight


class WorldParts:
    elements: ElementRunner  # `World` makes it last, since the elements need all the rest.

    def __init__(self, level: LevelSpec) -> None:
        self.level = level
        self.ticks = 0
        self.completed = False
        self.deaths = 0
        self.funnelling = True
        self.righting_speed = 1.0  # Times the usual.
        self.checkpoint = level.spawn.pose
        self.events: list[Event] = []
        emit = self.events.append

        self.space = Space(level)
        self.gates = Gates(level, self.space.portals, self.space.physics)
        self.props = Props(self.space, emit)
        self.sunlight = Sunlight(level, self.space, self.props.present)
        for spec in level.of_type(*PROP_TYPES):
            self.props.add(spec.type, replace(spec.pose, scale=spec.number("size")))
        self.player = Player(self.space, self.props.present, emit, self.checkpoint)
        self.gun = Gun(self.space, level.about.gun, emit, self.portals_changed, level.about.sized_portals)
        self.hands = Hands(self.player, self.props, self.gun, level.about.practice_ball)
        self.player_proxy = PlayerProxy(self.player)

    @property
    def time(self) -> float:
        return self.ticks / TICK_RATE

    @property
    def portals_shot(self) -> int:
        return self.gun.portals_shot

    def kill_player(self, cause: str) -> None:
        self.deaths += 1
        self.events.append(Event(EventKind.DIE, self.player.position, cause))
        self.respawn()
        self.events.append(Event(EventKind.RESPAWN, self.player.position))

    def respawn(self) -> None:
        self.hands.release()
        self.player.spawn_at(respawn_pose(self.player, self.checkpoint, self.level.spawn.pose))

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
            self.player.mouth = mouth if mouth.is_open and within_limits(self.player.scale, mouth) else None
            depenetration.free(self.player, mouth.normal)
