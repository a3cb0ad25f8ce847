"""All the props of a level: one tick of their physics, and their removal and respawning."""

from __future__ import annotations

from collections.abc import Callable

from pyglm import glm
from pyglm.glm import vec3

from game.geometry.pose import UP, Pose
from game.level.registry import types_with
from game.sim.collision.space import Space
from game.sim.command import TICK, TICK_RATE
from game.sim.events import Event, EventKind
from game.sim.props import depenetration, portal_crossing
from game.sim.props.prop import FALLING_TICKS, KINDS, Prop
from game.sim.props.support import BOUNCING, Support
from game.sim.size_limits import within_limits
from game.sim.units import FALL, TOP_SPEED, capped, resized

(PRACTICE_TYPE,) = types_with("practice")
AWAY_TICKS = int(0.8 * TICK_RATE)
AUDIBLE_IMPACT = 1.0
SKIMMING = (1.5, 0.5)  # The speeds at which `Prop.skimming` turns on and off.
STUCK_SPEED = 2.0
TOP_SPIN = 40.0
_TICK_FALL = FALL * TICK


class Props:
    def __init__(self, space: Space, emit: Callable[[Event], None]) -> None:
        self.space = space
        self.emit = emit
        self.all: list[Prop] = []  # A prop's id is its place here, counting from 1.
        self.present: list[Prop] = []  # Always the same list: others hold on to it.
        self.lost = 0  # How many have fallen out of the level.
        self._away: list[Prop] = []

    def create(self, type: str, home: Pose | None) -> Prop:
        """A new prop that is not yet in the world."""
        self.all.append(Prop(self.space.physics, len(self.all) + 1, type, home))
        return self.all[-1]

    def add(self, type: str, home: Pose) -> Prop:
        # Authors often leave an origin on the floor, or a little in it.
        radius = (KINDS[type].height / 2 or KINDS[type].radius) * home.scale
        floor = self.space.physics.ray(home.position + UP * 0.02, home.position - UP * radius * 0.98)
        if floor and floor.normal.z > 0.5:
            home = Pose(floor.point + UP * radius, home.rotation, home.scale)
        prop = self.create(type, home)
        self.bring(prop, home)
        return prop

    def practice_ball(self, pose: Pose) -> Prop:
        ball = next((prop for prop in self.all if prop.home is None), None) or self.create(
            PRACTICE_TYPE, None
        )
        self._take_out(ball)
        self.bring(ball, Pose(pose.position, pose.rotation, resized(pose.scale, 1.0)))
        return ball

    def bring(self, prop: Prop, pose: Pose) -> None:
        prop.reset(pose)
        self.present.append(prop)
        self.present.sort(key=lambda prop: prop.id)
        portal_crossing.find_mouth(prop, self.space, afresh=True)

    def dissolve(self, prop: Prop) -> None:
        if prop in self.present:
            self.emit(Event(EventKind.DISSOLVE, prop.position, prop.type, prop.scale))
            self._take_out(prop)
            self.send_away(prop, AWAY_TICKS if prop.home and prop.returns else 0)

    def clear(self) -> None:
        for prop in self.all:
            self._take_out(prop)
        self.all.clear()
        self._away.clear()

    def send_away(self, prop: Prop, ticks: int) -> None:
        prop.away_ticks = ticks
        if ticks:
            self._away.append(prop)

    def wake_near(self, point: vec3, reach: float) -> None:
        for prop in self.present:
            if not prop.awake and glm.distance(prop.position, point) < reach + prop.bound:
                prop.wake()

    def portals_changed(self) -> None:
        for prop in self.present:
            mouth = prop.mouth
            if mouth and not (mouth.is_open and within_limits(prop.scale, mouth)):
                portal_crossing.evict(prop, mouth, self.space)
            portal_crossing.find_mouth(prop, self.space, afresh=mouth is not None)

    def step(self, tick: int) -> None:
        space = self.space
        if self._away:
            self._respawn_due()
        for prop in self.present:
            if prop.awake:
                if (tick + prop.id) % depenetration.CHECK_TICKS == 0 and glm.length(
                    prop.velocity
                ) < STUCK_SPEED:
                    depenetration.free_if_stuck(prop, space)
                prop.was_at, prop.rotation_was, prop.passed = prop.position, prop.rotation, []
                if prop.skimming != (glm.length(prop.velocity) > SKIMMING[prop.skimming]):
                    prop.skimming = not prop.skimming
                    prop.enter()
                if prop.mouth or space.portals.open:
                    portal_crossing.find_mouth(prop, space)
                    if prop.mouth:
                        portal_crossing.send_twin(prop, prop.mouth)
        if space.parts:
            space.move_collars([prop.part.collar for prop in self.present])
        space.physics.step()
        if not self.present:
            return
        support, fallen = Support(space.physics), []
        for prop in self.present:
            if self._moved(prop, support) and prop.position.z < space.floor:
                fallen.append(prop)
        for prop in fallen:
            self.lost += 1
            self._take_out(prop)
            self._appear(prop)

    def _moved(self, prop: Prop, support: Support) -> bool:
        if prop.sliding_to is not None:
            depenetration.slide(prop, prop.sliding_to)
            return True
        push = portal_crossing.twin_push(prop) if prop.twin else None
        if push is None and not prop.node.is_active():
            if prop.awake:
                prop.awake, prop.velocity, prop.spin = False, vec3(), vec3()
            return False
        before, prop.awake = prop.velocity, True
        prop.read()
        if push:
            prop.set_motion(prop.velocity + push[0], prop.spin + push[1])
        self._update_contact(prop, before, support)
        if glm.length(prop.velocity) > TOP_SPEED or glm.length(prop.spin) > TOP_SPIN / prop.radius:
            prop.set_motion(prop.velocity, capped(prop.spin, TOP_SPIN / prop.radius))
        portal_crossing.travel(prop, self.space)
        for face in prop.passed:
            speed = glm.length(prop.velocity)
            self.emit(Event(EventKind.CROSS, prop.position, prop.type, speed, face.exit.normal))
        return True

    def _update_contact(self, prop: Prop, before: vec3, support: Support) -> None:
        """Tells free fall from contact by what the step did to the velocity."""
        speed_change = glm.length(prop.velocity - before - _TICK_FALL)
        prop.touched = speed_change >= 0.02
        if not prop.touched:
            prop.falling_ticks += 1
            return
        if support.bears(prop, before):
            prop.falling_ticks = 0
        else:  # A prop that is knocked upward must not add that speed to a jump.
            least = FALLING_TICKS if prop.velocity.z > BOUNCING else 0
            prop.falling_ticks = max(prop.falling_ticks + 1, least)
        if speed_change > AUDIBLE_IMPACT * (3 if prop.held else 1):
            self.emit(Event(EventKind.IMPACT, prop.position, prop.type, speed_change))
        if prop.poised_ticks:
            prop.poised_ticks -= 1
            if not prop.poised_ticks:
                prop.node.angular_factor = (1, 1, 1)

    def _respawn_due(self) -> None:
        for prop in list(self._away):
            prop.away_ticks -= 1
            if not prop.away_ticks:
                self._away.remove(prop)
                self._appear(prop)

    def _appear(self, prop: Prop) -> None:
        if prop.home and prop.returns:
            self.bring(prop, prop.home)
            depenetration.leave_parts(prop, self.space)
            self.emit(Event(EventKind.APPEAR, prop.position, prop.type, prop.scale))

    def _take_out(self, prop: Prop) -> None:
        if prop in self.present:
            self.present.remove(prop)
            prop.leave()
            prop.held = False
            self.wake_near(prop.position, prop.bound + 0.1)
