"""A player who tries everything: rims, corners, loops, carrying, and re-shooting with a body half through."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from itertools import repeat
from random import Random

from pyglm import glm
from pyglm.glm import vec3

from game.bench.arenas import Arena
from game.geometry.opening import PORTAL_SIZES
from game.geometry.pose import UP, Box
from game.level.materials import Surface
from game.sim.command import Command
from game.sim.instructions import Script, Size
from game.sim.portals import CrossingBody
from game.sim.script import commands
from game.sim.units import TOP_SPEED
from game.sim.world import World

Moves = Iterator[Command]

VISITED = ("bridge", "button", "checkpoint", "door", "field", "gate", "liquid", "pad", "platform", "switch")


def random_play(world: World, arena: Arena, random: Random) -> Moves:
    """Where there is a solution, some of it comes first: chance alone seldom leaves the first room."""
    if script := arena.solution:
        start = script.instructions[: random.randrange(len(script.instructions))]
        yield from commands(replace(script, instructions=start), world)
    play = _Play(world, arena, random)
    weights = {
        play.shoot: 5,
        play.enter: 6,
        play.mash_keys: 2,
        play.fetch: 3,
        play.hurl: 7,
        play.loop: 3,
        play.cut_off: 2,
        play.shoot_under_prop: 2,
        play.climb: 2,
        play.visit: 3,
        play.drown: 4,
        play.probe_field: 3,
        play.resize: 24 if world.level.about.sized_portals or world.level.of_type("lens") else 0,
        play.shoot_moving_part: 10 if world.space.parts else 0,
    }
    yield from play.take_lens()
    while True:
        yield from random.choices(list(weights), list(weights.values()))[0]()


class _Play:
    def __init__(self, world: World, arena: Arena, random: Random) -> None:
        self.world, self.arena, self.random = world, arena, random
        self.player = world.player

    def take_lens(self) -> Moves:
        yield from self._walk_to("lens")

    def shoot(self) -> Moves:
        room = self._room()
        for _ in range(8):  # Most of a shipped chamber takes no portal.
            point = room.centre + room.half * self._jitter(1.0)
            hit = self.world.gun.cast(self.player.eye, glm.mix(self.player.eye, point, 50.0))
            if hit and hit.surface is Surface.PLASTER:
                break
        yield from self._fire_at(point)

    def shoot_moving_part(self) -> Moves:
        """Opens the other portal if need be. Then goes in, or stands in its way."""
        colour, other = self.random.sample("ab", 2)
        if self.world.gun.face(other) is None:
            yield from self._fire_at(self.player.position + self._jitter(1.0) * vec3(9, 9, 0.3), other)
        box = self.random.choice(list(self.world.space.parts.values())).box
        yield from self._fire_at(box.centre + box.rotation * (box.half * self._jitter(0.8)), colour)
        if self.random.random() < 0.7:
            yield from self.enter()
        else:
            yield from repeat(Command(), self.random.randrange(100))

    def enter(self) -> Moves:
        """Walks toward some part of a portal, the rim as likely as the middle, facing any way."""
        spot, crossings = self._portal_spot(), self.player.crossings
        forward, right, turn = self.random.choice(((1, 0, 0), (1, 0, 0), (-1, 0, 180), (0, 1, 90)))
        for _ in range(self.random.randrange(60, 300)):
            if spot is None or self.player.crossings != crossings:
                break
            yaw, _ = self.player.view.toward(spot - self.player.position)
            yield Command(forward, right, yaw + turn, jump=self.random.random() < 0.01)
        for _ in range(self.random.randrange(40)):
            yield Command(forward, right)

    def mash_keys(self) -> Moves:
        random = self.random
        keys = Command(random.randint(-1, 1), random.randint(-1, 1), random.gauss(0, 4), random.gauss(0, 1))
        for _ in range(random.randrange(10, 100)):
            yield replace(keys, jump=random.random() < 0.04, use=random.random() < 0.01)

    def fetch(self) -> Moves:
        yield from self._pick_up()
        yield Command(pitch=self.random.uniform(-20, 60))
        yield from self.enter()

    def hurl(self) -> Moves:
        """Sends props at a portal as a launch pad would, at any speed up to the cap."""
        for prop in self.world.props.present:
            spot = self._portal_spot()
            if spot is not None and not prop.held and self.random.random() < 0.6:
                way = glm.normalize(spot - prop.position + vec3(0, 0, 0.3))
                prop.set_motion(way * self.random.uniform(3, TOP_SPEED), self._jitter(10))
        for _ in range(self.random.randrange(5, 60)):
            yield Command()

    def loop(self) -> Moves:
        """Opens a ceiling over a floor, under the player or under a prop."""
        bodies: list[CrossingBody] = [self.player, *self.world.props.present[:2]]
        spot = self.random.choice(bodies).position
        room = self._room()
        for colour, side in (("a", 1), ("b", -1)):
            point = vec3(spot.xy, room.centre.z + side * room.half.z) + self._jitter(0.15)
            yield from self._fire_at(point, colour)
        for tick in range(self.random.randrange(400, 1000)):
            if tick > 90 and all(glm.length(body.velocity) < 1 for body in bodies):
                break  # Nothing fell in.
            yield Command()
        yield from self.shoot()

    def resize(self) -> Moves:
        """Drops two props and then the player through the floor and out of a portal of any size."""
        if not self.world.gun.sized:
            return
        props, room = self.world.props.present, self._room()
        bodies: list[CrossingBody] = [*self.random.sample(props, min(len(props), 2)), self.player]
        for body in bodies:
            yield from self._fire_at(room.centre + room.half * self._jitter(1.0), "b")
            under = vec3(body.position.xy, body.position.z - body.extent(UP))
            yield from self._fire_at(under + self._jitter(0.1), "a")
            yield from repeat(Command(), self.random.randrange(60, 110))

    def cut_off(self) -> Moves:
        """Moves a portal as soon as something is part-way through one."""
        for command in self.enter():
            bodies: list[CrossingBody] = [self.player, *self.world.props.present]
            if any(b.mouth and b.mouth.distance(b.position) < self.random.random() * 0.2 for b in bodies):
                break
            yield command
        yield from self.shoot()

    def shoot_under_prop(self) -> Moves:
        if props := self.world.props.present:
            yield from self._fire_at(self.random.choice(props).position + self._jitter(0.5))
        for _ in range(self.random.randrange(60)):
            yield Command()

    def climb(self) -> Moves:
        """Takes a prop to a wall and gets on it; then jumps, grabs it and drops it, again and again."""
        yield from self._pick_up()
        if not self.world.hands.hold:
            return
        view, random = self.player.view, self.random
        yield Command(yaw=90 * random.randrange(4) - view.yaw, pitch=-20 - view.pitch)
        for tick in range(400):
            yield Command(forward=1)
            if tick > 20 and glm.length(self.player.velocity) < 0.1:
                break
        for tick in range(170):
            yield Command(forward=int(tick > 80), pitch=-1, use=tick == 0, jump=tick == 65)
        grab, held, aloft = random.randrange(3, 8), random.randrange(4, 9), 0
        for _ in range(300):
            aloft = 0 if self.player.grounded else aloft + 1
            yield Command(jump=not aloft, use=aloft in (grab, grab + held))

    def visit(self) -> Moves:
        yield from self._walk_to(*VISITED)

    def drown(self) -> Moves:
        """Dies, perhaps by way of a checkpoint, and waits where they come back."""
        if self.world.level.of_type("liquid"):
            if self.random.random() < 0.5:
                yield from self._walk_to("checkpoint")
            yield from self._walk_to("liquid")
            yield from repeat(Command(), self.random.randrange(100, 250))

    def probe_field(self) -> Moves:
        """Shoots just beside a field's edge, where a portal has to be nudged; hurls props at it; walks in."""
        if not (fields := self.world.level.of_type("field")):
            return
        box, random = self.random.choice(fields).box, self.random
        across, up = random.choice(((1, random.uniform(-1, 0)), (-1, random.uniform(-1, 0)), (0.5, -1)))
        for colour in "ab":
            edge = vec3(across * box.half.x, random.uniform(-1, 1), up * box.half.z)
            yield from self._fire_at(box.centre + box.rotation * edge, colour)
        for prop in self.world.props.present:
            if not prop.held and random.random() < 0.2:
                way = glm.normalize(box.centre - prop.position)
                prop.set_motion(way * random.uniform(3, TOP_SPEED), self._jitter(10))
        if random.random() < 0.4:
            yield from self._walk_to("field")

    def _walk_to(self, *types: str) -> Moves:
        """Walks at an element, hopping over what is in the way, and presses Use there."""
        if not (elements := self.world.level.of_type(*types)):
            return
        box, deaths = self.random.choice(elements).box, self.world.deaths
        spot = box.centre + box.rotation * (box.half * self._jitter(0.8))
        for tick in range(self.random.randrange(150, 400)):
            if glm.distance(spot.xy, self.player.position.xy) < 0.2 or self.world.deaths != deaths:
                break
            blocked = tick > 20 and glm.length(self.player.velocity) < 0.5
            yield replace(self._aim(spot), forward=1, jump=blocked)
        yield replace(self._aim(box.centre), use=True)
        yield from repeat(Command(forward=1), self.random.randrange(30))

    def _pick_up(self) -> Moves:
        if not (props := self.world.props.present):
            return
        prop = min(self.random.choices(props, k=3), key=lambda p: glm.distance(p.position, self.player.eye))
        for _ in range(240):
            if self.world.hands.hold:
                break
            near = glm.distance(prop.position, self.player.eye) < 2.4 * self.player.scale
            yield replace(self._aim(prop.position), forward=1, use=near and self.random.random() < 0.1)

    def _room(self) -> Box:
        return self.arena.rooms[self.arena.room_of(self.player.position) or 0]

    def _fire_at(self, point: vec3, colour: str = "") -> Moves:
        colour = colour or self.random.choice("ab")
        if self.world.gun.sized:
            yield from self._choose_size()
        yield replace(self._aim(point), fire_a=colour == "a", fire_b=colour == "b")

    def _choose_size(self) -> Moves:
        """Any size, but mostly one that the player fits, or they would soon be too large to cross at all."""
        fitting = min(PORTAL_SIZES, key=lambda size: abs(size - self.player.scale))
        size = self.random.choice((*PORTAL_SIZES, fitting))
        yield from commands(Script("soak", (Size(0, size),)), self.world)

    def _aim(self, point: vec3) -> Command:
        yaw, pitch = self.player.view.toward(point - self.player.eye)
        return Command(yaw=yaw, pitch=pitch)

    def _portal_spot(self) -> vec3 | None:
        here = self.arena.room_of(self.player.position)
        faces = [
            f for f in self.world.space.portals.open if self.arena.room_of(f.centre + f.normal * 0.1) == here
        ]
        if not faces:
            return None
        opening = self.random.choice(faces).opening
        x, _, z = self._jitter(1.1)
        return opening.at(x * opening.half_width, z * opening.half_height, -0.2)

    def _jitter(self, size: float) -> vec3:
        return vec3(*(self.random.uniform(-size, size) for _ in range(3)))
