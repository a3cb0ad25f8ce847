"""What must be true after every tick, whatever the player has done."""

from __future__ import annotations

from collections import Counter
from itertools import product

from pyglm import glm
from pyglm.glm import vec3

from game.bench.arenas import Arena, passes_through
from game.bench.soak_fields import FieldRule
from game.bench.soak_heights import HeightRule
from game.bench.soak_paint import PaintRule
from game.bench.soak_sizes import SizeRule
from game.geometry.pose import UP, Box, Pose
from game.sim import snapshot
from game.sim.collision.capsule import BoxObstacle, Obstacle
from game.sim.collision.physics import LEVEL
from game.sim.command import TICK, Command
from game.sim.events import EventKind
from game.sim.gun.gun import COLOURS
from game.sim.player import depenetration
from game.sim.player.player import Player
from game.sim.player.surroundings import shape_of
from game.sim.portals import in_front
from game.sim.props.prop import Prop
from game.sim.units import TOP_SPEED
from game.sim.world import World

DEEPEST = 0.01  # That the player may be in anything.
LONGEST_MOVE = TOP_SPEED * TICK + 0.5  # In one tick, for a body of the usual size,
LONGEST_EJECTION = (
    3.5  # or out of a portal that has closed or a solid that has appeared, to where there is room to stand.
)
GRAZING = 0.002
IDLE_TICKS = 600  # In one place this long, the player must show that they could leave.
ESCAPE_TICKS = 150
SNAG_CHECK_TICKS, SNAG_CHECKS = 20, 6

SITUATIONS = {
    "Air drops": "props let go under a player in the air",
    "Fields": "shots beside a field, and props and portals that one cleared",
    "Enclosed": "times that a solid appeared on the player with no room beside it",
    "Respawns": "at any size",
}


class Referee:
    def __init__(self, arena: Arena, world: World) -> None:
        self.arena, self.world = arena, world
        self.situations: Counter[str] = Counter()
        self.props = len(world.props.present)
        self.props_come_and_go = bool(world.level.of_type("dispenser", "field", "liquid"))
        self.gone: set[int] = set()  # Dissolved, and of a kind that does not return.
        self.size = world.player.scale
        self.places = {body.id: (body.position, arena.room_of(body.position)) for body in self._bodies()}
        self.faces, self.solids = world.space.portals.open, list(world.space.solids)
        self.sunk: dict[int, int] = {}
        self.idle_at, self.idle_since = world.player.position, 0
        self.enclosed = False
        self.heights, self.fields = HeightRule(world), FieldRule(world)
        self.sizes = SizeRule(world)
        self.paint = PaintRule(arena, world)

    def fault(self) -> str | None:
        world = self.world
        self._count_situations()
        if world.props.lost or any(e.kind is EventKind.DIE and e.subject == "fall" for e in world.events):
            return "something fell out of the level"
        if fault := self._miscounted() or self._bad_respawn() or self.sizes.fault() or self.paint.fault():
            return fault
        if self.arena.rule and (fault := self.arena.rule(self.arena, world)):
            return fault
        self.places = {body.id: self.places[body.id] for body in self._bodies() if body.id in self.places}
        for body in self._bodies():
            if fault := self._body_fault(body):
                return f"the {body.type} {fault} at {_rounded(body.position)}"
        self.faces, self.solids = world.space.portals.open, list(world.space.solids)
        self.size = world.player.scale
        if (depth := depenetration.depth(world.player)) > DEEPEST:
            return f"the player is {depth:.3f} m into a solid"
        if self.arena.room_of(world.moment(0.5).eye.position) is None:
            return "the eye is in a wall"
        return self._snagged() or self._stuck() or self.heights.fault() or self.fields.fault()

    def _bodies(self) -> list[Player | Prop]:
        return [self.world.player, *self.world.props.present]

    def _count_situations(self) -> None:
        player = self.world.player
        for event in self.world.events:
            kind, point = event.kind, event.position
            if kind is EventKind.RESPAWN:
                self.situations["Respawns"] += 1
            elif kind is EventKind.DROP and not player.grounded and point.z < player.feet.z:
                self.situations["Air drops"] += glm.distance(point.xy, player.position.xy) < player.radius
            elif kind in (EventKind.PORTAL_OPENED, EventKind.DISSOLVE, EventKind.CLEARED):
                self.situations["Fields"] += any(
                    field.box.contains(point, 1.5) for field in self.fields.fields
                )

    def _miscounted(self) -> str | None:
        props = self.world.props
        dissolved = [event.position for event in self.world.events if event.kind is EventKind.DISSOLVE]
        self.gone |= {prop.id for prop in props.all if not prop.returns and prop.position in dissolved}
        away = (prop for prop in props.all if prop.away_ticks or prop.id in self.gone)
        ids = sorted(prop.id for prop in [*props.present, *away])
        steady = self.props_come_and_go or len(props.present) == self.props
        return None if steady and ids == [prop.id for prop in props.all] else "a prop was lost or doubled"

    def _bad_respawn(self) -> str | None:
        world, player = self.world, self.world.player
        if not any(event.kind is EventKind.RESPAWN for event in world.events):
            return None
        del self.places[player.id]
        # Elements that act after a death, in the same tick, may have closed on them.
        solids = [solid for solid in world.space.solids if solid.stops_bodies and solid in self.solids]
        low, high = (player.position + UP * side * (player.half_height - player.radius) for side in (-1, 1))
        obstacles: list[Obstacle] = [
            *world.space.mesh.facets(low - player.radius, high + player.radius),
            *(BoxObstacle(solid.box, solid) for solid in solids if solid.fills_box),
            *(shape_of(prop, Pose(prop.position, prop.rotation)) for prop in world.props.present),
        ]
        contacts = (obstacle.touch(low, high, player.radius, 0.0) for obstacle in obstacles)
        deep = any(contact and contact.gap < -DEEPEST for contact in contacts)
        if deep or self.arena.room_of(player.position) is None:
            return f"the player respawned inside something at {_rounded(player.position)}"
        return None

    def _body_fault(self, body: Player | Prop) -> str | None:
        if not glm.length(body.velocity) <= TOP_SPEED:  # Not-a-number fails this too.
            return f"has a speed of {glm.length(body.velocity)}"
        before = self.places.get(body.id)
        if before and body.position == before[0]:
            return None
        room = self.arena.room_of(body.position)
        self.places[body.id] = body.position, room
        if room is None:
            return "is outside the level or in a solid"
        if body.passed or before is None:
            return None
        was_at, was_in = before
        if isinstance(body, Player) and self._left_without_room(was_in):
            return None
        if room != was_in or self._through_wall(was_at, body.position):
            return "went through a wall"
        space = self.world.space
        calm = self.faces == space.portals.open and (isinstance(body, Prop) or self.solids == space.solids)
        limit = LONGEST_MOVE if calm else LONGEST_EJECTION
        return "was teleported" if glm.distance(was_at, body.position) > limit * max(body.scale, 1) else None

    def _left_without_room(self, room: int | None) -> bool:
        """Whether a portal has gone from a player who is too tall for the room, so that they are put back."""
        if room is None or self.faces == self.world.space.portals.open:
            return False
        player = self.world.player
        return player.half_height * self.size / player.scale > self.arena.rooms[room].half.z

    def _through_wall(self, start: vec3, end: vec3) -> bool:
        hit = self.world.space.physics.ray(start, end, LEVEL)
        if hit and min(abs(glm.dot(point - hit.point, hit.normal)) for point in (start, end)) > GRAZING:
            return True
        return any(passes_through(block, start, end) for block in self.arena.blocks)

    def _snagged(self) -> str | None:
        """A knock may drive a corner into a wall, but it must come out again."""
        if self.world.ticks % SNAG_CHECK_TICKS:
            return None
        for prop in self.world.props.present:
            inner = Box(prop.position, prop.rotation, vec3(prop.radius * (0.4 if prop.kind.round else 0.7)))
            corners = (corner for corner in inner.corners() if in_front(prop.mouth, corner))
            room = self.arena.room_of(prop.position)
            sunk = any(self.arena.room_of(c) != room or self._through_wall(prop.position, c) for c in corners)
            self.sunk[prop.id] = self.sunk.get(prop.id, 0) + 1 if sunk else 0
            if self.sunk[prop.id] > SNAG_CHECKS:
                return f"the {prop.type} is lodged in a wall at {tuple(prop.position)}"
        return None

    def _stuck(self) -> str | None:
        """Tried after a long stay in one place, and at once when a solid closes round the player."""
        world, player = self.world, self.world.player
        enclosed, self.enclosed = bool(player.inside) and not self.enclosed, bool(player.inside)
        self.situations["Enclosed"] += enclosed
        if glm.distance(player.position, self.idle_at) > 0.5 * player.scale:
            self.idle_at, self.idle_since = player.position, world.ticks
        if world.ticks - self.idle_since < IDLE_TICKS and not enclosed:
            return None
        self.idle_since = world.ticks
        room, mouth = self.arena.room_of(player.position), player.mouth
        # Too tall for the room, they stand half in their portal until they shoot it elsewhere.
        too_tall = room is not None and player.half_height > self.arena.rooms[room].half.z
        closing = mouth.name if too_tall and mouth and mouth.name in COLOURS else ""
        return None if can_leave(world, closing) else f"the player is stuck at {tuple(player.position)}"


def _rounded(point: vec3) -> tuple[float, ...]:
    return tuple(round(value, 3) for value in point)


def can_leave(world: World, closing: str = "") -> bool:
    """Whether walking some way, jumping if need be, takes the player away, once that portal has closed."""
    saved, start = snapshot.take(world), world.player.position
    for jump, forward, right in product((False, True), (1, -1, 0), (0, 1, -1)):
        trial = snapshot.restore(world.level, saved)
        if closing:
            trial.gun.close(closing)
        for _ in range(ESCAPE_TICKS):
            trial.step(Command(forward, right, jump=jump))
            if glm.distance(trial.player.position.xy, start.xy) > 0.6 * world.player.scale:
                return True
    return False
