"""A player who tries everything: rims, corners, loops, carrying, and re-shooting with a body half through."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from random import Random

from pyglm import glm
from pyglm.glm import vec3

from game.bench.arenas import Arena
from game.geometry.pose import Box
from game.sim.command import Command
from game.sim.portals import Passer
from game.sim.units import TOP_SPEED
from game.sim.world import World

Moves = Iterator[Command]


def random_play(world: World, arena: Arena, random: Random) -> Moves:
    play = _Play(world, arena, random)
    antics = (
        play.shoot,
        play.enter,
        play.flail,
        play.fetch,
        play.hurl,
        play.loop,
        play.cut_off,
        play.undermine,
    )
    while True:
        yield from random.choices(antics, weights=(5, 6, 2, 3, 7, 3, 2, 2))[0]()


class _Play:
    def __init__(self, world: World, arena: Arena, random: Random) -> None:
        self.world, self.arena, self.random = world, arena, random
        self.player = world.player

    def shoot(self) -> Moves:
        room = self._room()
        yield from self._fire_at(room.centre + room.half * self._jitter(1.0))

    def enter(self) -> Moves:
        """Makes for some part of a portal, the rim as likely as the middle, facing any way."""
        spot, crossings = self._portal_spot(), self.player.crossings
        forward, right, turn = self.random.choice(((1, 0, 0), (1, 0, 0), (-1, 0, 180), (0, 1, 90)))
        for _ in range(self.random.randrange(60, 300)):
            if spot is None or self.player.crossings != crossings:
                break
            yaw, _ = self.player.view.toward(spot - self.player.position)
            yield Command(forward, right, yaw + turn, jump=self.random.random() < 0.01)
        for _ in range(self.random.randrange(40)):
            yield Command(forward, right)

    def flail(self) -> Moves:
        random = self.random
        keys = Command(random.randint(-1, 1), random.randint(-1, 1), random.gauss(0, 4), random.gauss(0, 1))
        for _ in range(random.randrange(10, 100)):
            yield replace(keys, jump=random.random() < 0.04, use=random.random() < 0.01)

    def fetch(self) -> Moves:
        prop = self.random.choice(self.world.props.all)
        for _ in range(240):
            if self.world.hands.hold:
                break
            near = glm.distance(prop.position, self.player.eye) < 2.4 * self.player.scale
            yield replace(self._aim(prop.position), forward=1, use=near and self.random.random() < 0.1)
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
        bodies: list[Passer] = [self.player, *self.world.props.present[:2]]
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

    def cut_off(self) -> Moves:
        """Moves a portal as soon as something is part-way through one."""
        for command in self.enter():
            bodies: list[Passer] = [self.player, *self.world.props.present]
            if any(b.mouth and b.mouth.distance(b.position) < self.random.random() * 0.2 for b in bodies):
                break
            yield command
        yield from self.shoot()

    def undermine(self) -> Moves:
        yield from self._fire_at(self.random.choice(self.world.props.all).position + self._jitter(0.5))
        for _ in range(self.random.randrange(60)):
            yield Command()

    def _room(self) -> Box:
        return self.arena.rooms[self.arena.room_of(self.player.position) or 0]

    def _fire_at(self, point: vec3, colour: str = "") -> Moves:
        colour = colour or self.random.choice("ab")
        yield replace(self._aim(point), fire_a=colour == "a", fire_b=colour == "b")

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
