"""What must be true after every tick, whatever the player has done."""

from __future__ import annotations

from itertools import product

from pyglm import glm
from pyglm.glm import vec3

from game.bench.arenas import Arena
from game.geometry.pose import Box
from game.sim import snapshot
from game.sim.command import TICK, Command
from game.sim.player import placing
from game.sim.player.player import Player
from game.sim.portals import in_front
from game.sim.props.prop import Prop
from game.sim.units import TOP_SPEED
from game.sim.world import World

DEEPEST = 0.01  # That the player may be in anything.
LONGEST_MOVE = TOP_SPEED * TICK + 0.5  # In one tick, for a body of the usual size,
LONGEST_EJECTION = 3.5  # or out of a portal that has closed, to where there is room to stand.
IDLE_TICKS = 600  # In one place this long, the player must show that they could leave.
ESCAPE_TICKS = 150
SNAG_LOOK_TICKS, SNAG_LOOKS = 20, 6


class Referee:
    def __init__(self, arena: Arena, world: World) -> None:
        self.arena, self.world = arena, world
        self.props = len(world.props.present)
        self.places = {body.id: (body.position, arena.room_of(body.position)) for body in self._bodies()}
        self.faces = world.space.portals.open
        self.sunk: dict[int, int] = {}
        self.idle_at, self.idle_since = world.player.position, 0

    def fault(self) -> str | None:
        world = self.world
        if world.deaths or world.props.lost:
            return "something fell out of the level"
        if len({prop.id for prop in world.props.present}) != self.props or len(world.props.all) != self.props:
            return "a prop was lost or doubled"
        for body in self._bodies():
            if fault := self._body_fault(body):
                return f"the {body.type} {fault} at {tuple(round(value, 3) for value in body.position)}"
        self.faces = world.space.portals.open
        if (depth := placing.depth(world.player)) > DEEPEST:
            return f"the player is {depth:.3f} m into a solid"
        if self.arena.room_of(world.moment(0.5).eye.position) is None:
            return "the eye is in a wall"
        return self._snagged() or self._stuck()

    def _bodies(self) -> list[Player | Prop]:
        return [self.world.player, *self.world.props.present]

    def _body_fault(self, body: Player | Prop) -> str | None:
        if not glm.length(body.velocity) <= TOP_SPEED:  # Not-a-number fails this too.
            return f"has a speed of {glm.length(body.velocity)}"
        was_at, was_in = self.places[body.id]
        if body.position == was_at:
            return None
        room = self.arena.room_of(body.position)
        self.places[body.id] = body.position, room
        if room is None:
            return "is outside the level or in a solid"
        if body.passed:
            return None
        if room != was_in or self._through_panel(was_at, body.position):
            return "went through a wall"
        limit = LONGEST_MOVE if self.faces == self.world.space.portals.open else LONGEST_EJECTION
        return "was teleported" if glm.distance(was_at, body.position) > limit * max(body.scale, 1) else None

    def _through_panel(self, start: vec3, end: vec3) -> bool:
        for block in self.arena.blocks:
            before, after = block.local(start), block.local(end)
            thin = min(range(3), key=lambda axis: block.half[axis])
            if before[thin] * after[thin] < 0:
                middle = glm.mix(start, end, before[thin] / (before[thin] - after[thin]))
                if block.contains(middle, -0.002):
                    return True
        return False

    def _snagged(self) -> str | None:
        """A knock may drive a corner into a wall, but it must come out again."""
        if self.world.ticks % SNAG_LOOK_TICKS:
            return None
        for prop in self.world.props.present:
            inner = Box(prop.position, prop.rotation, vec3(prop.radius * (0.4 if prop.kind.round else 0.7)))
            corners = (corner for corner in inner.corners() if in_front(prop.mouth, corner))
            room = self.arena.room_of(prop.position)
            sunk = any(self.arena.room_of(corner) != room for corner in corners)
            self.sunk[prop.id] = self.sunk.get(prop.id, 0) + 1 if sunk else 0
            if self.sunk[prop.id] > SNAG_LOOKS:
                return f"the {prop.type} is lodged in a wall at {tuple(prop.position)}"
        return None

    def _stuck(self) -> str | None:
        world, player = self.world, self.world.player
        if glm.distance(player.position, self.idle_at) > 0.5 * player.scale:
            self.idle_at, self.idle_since = player.position, world.ticks
        if world.ticks - self.idle_since < IDLE_TICKS:
            return None
        self.idle_since = world.ticks
        return None if can_leave(world) else f"the player is stuck at {tuple(player.position)}"


def can_leave(world: World) -> bool:
    """Whether walking some way, jumping if need be, takes the player from where they are."""
    saved, start = snapshot.take(world), world.player.position
    for jump, forward, right in product((False, True), (1, -1, 0), (0, 1, -1)):
        trial = snapshot.restore(world.level, saved)
        for _ in range(ESCAPE_TICKS):
            trial.step(Command(forward, right, jump=jump))
            if glm.distance(trial.player.position.xy, start.xy) > 0.6 * world.player.scale:
                return True
    return False
