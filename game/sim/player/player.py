"""The player's movement: one tick of walking, jumping, falling and crossing."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence

from pyglm import glm
from pyglm.glm import dot, vec3

from game.geometry.pose import FORWARD, UP, ZERO, Pose
from game.sim.collision.capsule import WALKABLE, Contact, TriangleObstacle
from game.sim.collision.joints import FLUSH
from game.sim.collision.space import Space
from game.sim.command import TICK, Command
from game.sim.events import Event, EventKind
from game.sim.flow import Flow
from game.sim.player import depenetration, locomotion
from game.sim.player.body import COYOTE_TICKS, PlayerBody
from game.sim.player.open_floor import OpenFloor
from game.sim.player.sliding import STEP_HEIGHT, Slide, Standing, clipped, fly, walk
from game.sim.player.surroundings import Surroundings, may_touch_a_body
from game.sim.portals import PortalFace
from game.sim.props.prop import Prop
from game.sim.props.support import BOUNCING
from game.sim.traction import PLAIN_FLOOR, Rebounds, Traction
from game.sim.units import FALL, GRAVITY, capped, horizontal, resized

BUFFER_TICKS = 15  # A jump that is pressed this long before landing still works.
WEDGED_TICKS = 10
LEAST_UPWARD_EXIT = 6.5
LEDGE = 0.35  # The smallest z of a contact normal at a floor's edge that the player can climb onto.
STRIDE = 1.7  # Metres between footsteps.
AUDIBLE_LANDING = 2.0
NEAR_CONTACT = 0.05  # Within this gap, a player in a flow counts as being against an obstacle.


class Player(PlayerBody):
    def __init__(
        self, space: Space, props: Sequence[Prop], emit: Callable[[Event], None], feet: Pose
    ) -> None:
        super().__init__(space, props)
        self.emit = emit
        self.crossings = 0
        self._acceleration = vec3()  # Besides gravity, in this tick.
        self._flow: Flow | None = None  # That they ride in this tick.
        self._pushed = False
        self._rebounds: Rebounds | None = None
        self._bracing = False  # Holding back, which stops a floor from bouncing them.
        self._standing = Standing()
        self._open_floor: OpenFloor | None = None
        self.spawn_at(feet)

    @property
    def pushed(self) -> bool:
        """Whether an element's force or flow acted on them in the last tick."""
        return self._pushed

    def spawn_at(self, feet: Pose) -> None:
        """Resets the player, standing at `feet` or as near as there is room."""
        self.reset(feet)
        depenetration.free(self, UP)
        self.view.sway = vec3()
        self._move_on_ground(self.surroundings(self.position, 0.0), vec3(), settling=True)
        self.store_previous()

    def launch(self, velocity: vec3) -> None:
        self.velocity = capped(velocity)
        self._leave_ground()
        self.air_ticks, self.launched = COYOTE_TICKS, True

    def accelerate(self, acceleration: vec3) -> None:
        self._acceleration = self._acceleration + acceleration

    def ride(self, flow: Flow) -> None:
        self._flow = flow

    def step(
        self,
        command: Command,
        funnelling: bool,
        traction: Traction = PLAIN_FLOOR,
        rebounds: Rebounds | None = None,
    ) -> None:
        self._rebounds, self._bracing = rebounds, command.forward < 0
        wish, effort = ZERO, 0.0
        # Holding forward, as everyone does, must not spoil a launch pad's arc.
        forward = min(command.forward, 0) if self.launched else command.forward
        if (forward or command.right) and (keys := vec3(command.right, forward, 0.0)) != ZERO:
            wish, effort = self.view.heading * glm.normalize(keys), min(glm.length(keys), 1.0)
        self._pushed = self._flow is not None or self._acceleration != ZERO
        if self.grounded and (self._flow or self._acceleration.z > GRAVITY):
            self.velocity = self.velocity + self.ground_velocity
            self._leave_ground()
            self.air_ticks = COYOTE_TICKS
        self._steer(wish, effort, funnelling, traction)
        if command.jump or self.jump_ticks:
            self.jump_ticks = BUFFER_TICKS if command.jump else self.jump_ticks - 1
        if self.jump_ticks and self.air_ticks < COYOTE_TICKS:
            self._jump(traction.jump)
        self.air_ticks = 0 if self.grounded else self.air_ticks + 1
        moves = int((glm.length(self.velocity) + 0.2) * TICK / (self.radius / 2)) + 1
        self.wedged = False
        for _ in range(moves):
            self._move(TICK / moves, wish)
        self.velocity = capped(self.velocity)  # Meeting or leaving something that moves can add to it.
        # Being wedged between steep faces allows a jump. A brief stop on one steep face does not.
        self.wedged_ticks = self.wedged_ticks + 1 if self.wedged else 0
        if self.wedged_ticks >= WEDGED_TICKS:
            self.air_ticks = 0
        if self.mouth is None:
            self.last_clear = self.position, self.scale
        self._acceleration, self._flow = ZERO, None

    def _steer(self, wish: vec3, effort: float, funnelling: bool, traction: Traction) -> None:
        """`wish` is of length 1 or 0. `effort` is less than 1 where a stick is pushed part of the way."""
        if self._flow:
            self._steer_in_flow(self._flow, wish * effort)
            return
        if self.grounded:
            if effort or self.velocity != ZERO:
                self.velocity = locomotion.on_ground(self.velocity, wish * effort, self.scale, traction)
            if self._pushed:
                self.velocity = self.velocity + horizontal(self._acceleration) * TICK
            return
        self.velocity = locomotion.in_air(self.velocity, wish, self.scale, effort)
        if funnelling and self.velocity.z < -locomotion.FUNNEL_FALLING:
            looking = self.view.rotation * FORWARD
            faces = [
                face
                for face in self.space.portals.open
                if face.through.scale == 1 or face.style == "gate" or self.fits(face)
            ]
            looping = self.came_by if wish == ZERO else ""
            self.velocity = locomotion.funnelled(
                self.position, self.velocity, looking, faces, looping, self.scale
            )

    def _steer_in_flow(self, flow: Flow, wish: vec3) -> None:
        mouth, steering = self.mouth, wish != ZERO
        if steering and mouth and mouth.normal.z >= WALKABLE and self._is_against(glm.normalize(wish)):
            # Steering at the rim of a floor portal climbs out of it, whichever way the flow goes.
            flow = Flow(mouth.normal, locomotion.FLOW_STEERING * self.scale, vec3(), flow.scale)
        blocked = steering and mouth is None and self._is_against(flow.axis)
        self.velocity = locomotion.in_flow(self.velocity, wish, self.scale, flow, blocked)
        self.accelerate(-FALL)
        self.air_ticks, self.launched = COYOTE_TICKS, False

    def _is_against(self, way: vec3) -> bool:
        ahead = self.position + way * (NEAR_CONTACT * self.scale)
        contacts = self.surroundings(ahead, 0.0).contacts(ahead)
        return any(contact.gap < 0 and dot(contact.normal, way) < -0.2 for contact in contacts)

    def _jump(self, spring: float) -> None:
        carried = self.ground_velocity
        settling = isinstance(self.ground, Prop) and carried.z < BOUNCING
        up = locomotion.JUMP_SPEED * spring * math.sqrt(self.scale) + (
            0.0 if settling else max(carried.z, 0.0)
        )
        self.velocity = capped(horizontal(self.velocity + carried) + UP * max(up, self.velocity.z))
        self._leave_ground()
        self.air_ticks, self.jump_ticks = COYOTE_TICKS, 0
        self.emit(Event(EventKind.JUMP, self.feet))

    def _leave_ground(self) -> None:
        self.grounded, self.ground = False, None

    def _move(self, seconds: float, wish: vec3) -> None:
        start, before = self.position, self.velocity
        if self.grounded:
            # A platform carries its riders itself.
            riding = horizontal(self.ground.velocity) if isinstance(self.ground, Prop) else ZERO
            move = (before + riding) * seconds
        else:
            self.velocity = capped(before + (FALL + self._acceleration) * seconds)
            move = (before + self.velocity) * (seconds / 2)  # The mean makes the arc exact.
        by_a_portal = self.mouth or self.space.portals.near(start, self.mouth_reach + glm.length(move))
        if by_a_portal:
            self.find_mouth(move)
        falling = False
        if not (self.grounded and self._cross_open_floor(move)):
            slide = self._collide(move, wish)
            if slide is None:
                self.velocity, self.wedged = vec3(), True
                depenetration.free(self, self.mouth.normal if self.mouth else UP)
                return
            falling = not self.grounded and not slide.met and self._acceleration == ZERO
        crossed = self.space.portals.crossed(self, start, self.position) if by_a_portal else None
        if crossed and not self.cross(crossed[0], falling):
            self.position, self.velocity, self.wedged = start, vec3(), True

    def _cross_open_floor(self, move: vec3) -> bool:
        """The same as `_collide`, where there is nothing to meet. False, with nothing changed, elsewhere."""
        floor, start, scale = self._open_floor, self.position, self.scale
        target = start + move
        if floor is None or self.mouth or move.z or not floor.holds(target, scale):
            return False
        same_height = self.ground_height == floor.footing.point.z
        if not same_height or may_touch_a_body(self.space, self.props, target, scale):
            return False
        self.position = target
        self._stand_on(floor.footing)
        self._count_stride(start, floor.footing)
        return True

    def _collide(self, move: vec3, wish: vec3) -> Slide | None:
        start = self.position
        around = self.surroundings(start, glm.length(move))
        slide = self._slide(around, move, wish)
        if slide is None and around.allow_overlaps(start):  # A rising prop has them against a ceiling.
            slide = self._slide(around, move, wish)
        if slide is None:
            return None
        self.view.sway = self.view.sway - slide.guided
        for contact in slide.met:
            around.shove(contact, wish, self.scale)
        if slide.footing and self.grounded and not (slide.met or self.mouth or slide.footing.on_edge):
            self._note_open_floor(slide.footing)
        return slide

    def _note_open_floor(self, footing: Contact) -> None:
        floor, known, place = footing.obstacle, self._open_floor, self.position
        if known and known.footing.point.z == footing.point.z and known.holds(place, self.scale):
            return
        if isinstance(floor, TriangleObstacle) and floor.height is not None:
            self._open_floor = OpenFloor(self.space.mesh, footing, floor, place, self.scale)

    def _slide(self, around: Surroundings, move: vec3, wish: vec3) -> Slide | None:
        return self._move_on_ground(around, move) if self.grounded else self._move_in_air(around, move, wish)

    def _move_on_ground(self, around: Surroundings, move: vec3, settling: bool = False) -> Slide | None:
        start = self.position
        ground = self.feet.z if settling else self.ground_height
        highest = ground + STEP_HEIGHT * self.scale
        if move == ZERO:
            slide = self._standing.walk(around, start, self.velocity, highest)
        else:
            slide = walk(around, start, start + move, self.velocity, highest)
        if slide is None:
            return None
        if slide.met and self._bounce(around, slide, slide.position.z):
            return slide
        footing, rise = slide.footing, slide.position.z - start.z
        if footing is None or (rise < -1e-3 if settling else self._walks_off(footing, slide.position, rise)):
            # Rolling down round an edge would be faster than falling.
            if flight := fly(around, start, start + move, self.velocity):
                self.position = flight.position
                self.velocity = clipped(around, self.velocity, flight.met) + self.ground_velocity
                self._leave_ground()
            return flight
        self.position, self.velocity = slide.position, horizontal(clipped(around, self.velocity, slide.met))
        self._stand_on(footing)
        if abs(rise) > 1e-4 and (footing.on_edge or abs(rise) > 1.1 * glm.length(move)):
            self.view.smooth_step(rise, self.scale)
        self._count_stride(start, footing)
        return slide

    def _count_stride(self, start: vec3, footing: Contact) -> None:
        if self.velocity != ZERO:
            self.stride += glm.distance(start, self.position) / self.scale
        if self.stride >= STRIDE:
            self.stride = 0.0
            self.emit(Event(EventKind.STEP, self.feet, footing.obstacle.surface.name.lower()))

    def _walks_off(self, footing: Contact, centre: vec3, rise: float) -> bool:
        """Whether they are going down over an edge with no stair below."""
        if not footing.on_edge or rise > -1e-4:
            return False
        if self.mouth and self.mouth.normal.z >= WALKABLE:
            return True
        below = vec3(centre.x, centre.y, centre.z - self.half_height - STEP_HEIGHT * self.scale * 1.1)
        return self.space.physics.ray(centre, below) is None

    def _move_in_air(self, around: Surroundings, move: vec3, wish: vec3) -> Slide | None:
        start, velocity = self.position, self.velocity
        # Steering in a loop means leaving it, so the rim catches the player instead of guiding them in.
        leaving = wish != ZERO and self.mouth is not None and locomotion.is_loop(self.mouth, self.came_by)
        slide = fly(around, start, start + move, vec3() if leaving else velocity)
        if slide is None:
            return None
        if slide.met and self._bounce(around, slide, start.z + move.z):
            return slide
        self.position = slide.position
        floor = next((c for c in slide.met if self._lands_on(c, wish, 0.0 if leaving else LEDGE)), None)
        if floor is None:
            self.velocity = clipped(around, velocity, slide.met)
            held_up = any(contact.normal.z > 0.05 for contact in slide.met) and abs(self.velocity.z) < 0.02
            self.wedged = held_up and all(_is_stable(contact) for contact in slide.met)
            return slide
        walls = [contact for contact in slide.met if abs(contact.normal.z) < LEDGE]
        self._stand_on(floor)
        self.velocity = horizontal(clipped(around, velocity, walls) - self.ground_velocity)
        if -velocity.z > AUDIBLE_LANDING:
            self.emit(Event(EventKind.LAND, self.feet, floor.obstacle.surface.name.lower(), -velocity.z))
        return slide

    def _bounce(self, around: Surroundings, slide: Slide, unhindered_z: float) -> bool:
        """True if they rebounded from a springy surface, which ends the move."""
        if self._rebounds is None or self._flow:
            return False
        for contact in slide.met:
            normal, floor = contact.normal, contact.normal.z >= WALKABLE
            surface = around.velocity_of(contact.obstacle)
            relative = self.velocity + self.ground_velocity - surface
            gentle = -dot(relative, normal) < locomotion.least_bounce(floor, self.grounded, self.scale)
            if gentle or (floor and self._bracing) or isinstance(contact.obstacle.owner, Prop):
                continue
            mouth = self.mouth
            side = mouth.through if mouth and mouth.distance(contact.point) < -FLUSH else Pose()
            if not self._rebounds(side.point(contact.point), side.direction(normal)):
                continue
            hop = UP * (locomotion.BOUNCE_HOP * math.sqrt(self.scale)) if self.grounded else vec3()
            self.launch(locomotion.bounced(relative, normal, slide.position.z - unhindered_z) + surface + hop)
            self.position, self.came_by = slide.position, ""
            if floor:  # They can steer, and a jump that was pressed just before works on the next tick.
                self.launched, self.air_ticks = False, COYOTE_TICKS - 1
            return True
        return False

    def _lands_on(self, contact: Contact, wish: vec3, ledge: float) -> bool:
        if not contact.walkable or self.velocity.z > (1.0 if contact.on_edge else locomotion.JUMP_SPEED):
            return False
        if self._flow or dot(self.velocity, contact.normal) > 0:
            return False
        return contact.normal.z >= WALKABLE or (contact.normal.z >= ledge and dot(wish, contact.normal) < 0)

    def _stand_on(self, footing: Contact) -> None:
        self.grounded, self.launched, self.came_by, self.air_ticks = True, False, "", 0
        self.ground, self.ground_height = footing.obstacle.owner, footing.point.z

    def cross(self, face: PortalFace, falling: bool) -> bool:
        """False, with nothing changed, if there is no room to stand on the other side."""
        through, exit_ = face.through, face.exit
        velocity = self.velocity + self.ground_velocity if face.can_move else self.velocity
        position, velocity = face.carry(self.position, velocity, falling)
        scale = resized(self.scale, through.scale)
        upness = through.direction(UP).z
        place = depenetration.at_exit(self, exit_, position, scale, turned_over=abs(upness) < 0.999)
        if place is None:
            return False
        if exit_.normal.z >= WALKABLE:
            least = LEAST_UPWARD_EXIT * math.sqrt(max(scale, 1.0))
            outward = dot(velocity - exit_.velocity_at(place), exit_.normal)
            velocity = capped(velocity + exit_.normal * max(least - outward, 0.0))
        eye = through.point(self.eye) + position - through.point(self.position)
        self.was_at, self.eye_was_at = through.point(self.was_at), through.point(self.eye_was_at)
        if self.grounded and upness > 0.999 and exit_.normal.z < WALKABLE:
            self.ground_height = through.point(vec3(self.position.xy, self.ground_height)).z
            self.ground, velocity = None, horizontal(velocity)
        else:
            self._leave_ground()
            self.air_ticks = COYOTE_TICKS
        self.position, self.velocity, self.scale, self.mouth = place, velocity, scale, exit_
        self.view.cross(through)
        self.view.sway = self.view.stiff = self.view.sway + eye - self.eye
        self.lean_was, self.launched, self.came_by = self.view.lean, False, face.name
        self.crossings += 1
        self.passed.append(face)
        self.emit(Event(EventKind.CROSS, place, self.type, glm.length(velocity), exit_.normal))
        return True


def _is_stable(contact: Contact) -> bool:
    owner = contact.obstacle.owner
    return not isinstance(owner, Prop) or owner.steady
