"""How the keys change the player's velocity. The numbers are for a player of the usual size."""

import math

from pyglm import glm
from pyglm.glm import vec3

from game.geometry.pose import UP, ZERO
from game.sim.command import TICK
from game.sim.flow import Flow
from game.sim.portals import PortalFace
from game.sim.traction import PLAIN_FLOOR, Traction
from game.sim.units import GRAVITY, capped, horizontal

WALK_SPEED = 4.0
GROUND_ACCELERATION = 44.0  # Full speed, or a stop, in under a tenth of a second.
SKID = 9.0  # Per second: what slows a landing that is much faster than a walk.
AIR_ACCELERATION = 11.0
JUMP_SPEED = 5.0
LEAST_FLOOR_BOUNCE = 4.0  # m/s. Stepping down a stair is slower.
LEAST_WALL_BOUNCE = 2.0
LEAST_RUNNING_BOUNCE = 1.25 * WALK_SPEED  # On foot, so that a springy wall can be walked up to.
BOUNCE_HOP = 3.0  # m/s upward after such a bounce, or the floor would stop them at once.
FLOW_STEERING = 2.8  # m/s across a flow.

FUNNEL_FALLING = 2.0  # m/s downward before it helps.
FUNNEL_REACH = 1.0  # How far outside the outline the fall may be heading.
FUNNEL_CLEAR = 0.35  # A fall this far inside the outline misses the rim without help.
FUNNEL_AIM = math.cos(math.radians(35))
FUNNEL_ACCELERATION = 8.0
FUNNEL_HEIGHT = 60.0
# A player who walks into a floor-to-ceiling loop and releases the keys should stay in it.
LOOP_REACH, LOOP_ACCELERATION = 3.0, 24.0


def on_ground(velocity: vec3, wish: vec3, scale: float, traction: Traction = PLAIN_FLOOR) -> vec3:
    grip = max(GROUND_ACCELERATION * scale, SKID * glm.length(velocity)) * traction.grip
    return velocity + capped(wish * (WALK_SPEED * scale * traction.speed) - velocity, grip * TICK)


def stopping_distance(speed: float, scale: float) -> float:
    return speed * speed / (2 * GROUND_ACCELERATION * scale)


def in_air(velocity: vec3, wish: vec3, scale: float, effort: float = 1.0) -> vec3:
    """Steers and brakes, but never adds to a speed that is over a walk, and takes nothing from a fling."""
    walk, before = WALK_SPEED * scale, horizontal(velocity)
    gain = min(AIR_ACCELERATION * scale * TICK * effort, walk * effort - glm.dot(before, wish))
    if gain <= 0 or wish == ZERO:
        return velocity
    return capped(before + wish * gain, max(walk, glm.length(before))) + UP * velocity.z


def in_flow(velocity: vec3, wish: vec3, scale: float, flow: Flow, blocked: bool) -> vec3:
    """Steers across the flow, never along it. Once `blocked`, it stops pressing them into the obstacle."""
    steering = (wish - flow.axis * glm.dot(wish, flow.axis)) * (FLOW_STEERING * scale)
    return flow.eased(velocity, steering if blocked else flow.velocity + steering)


def least_bounce(floor: bool, grounded: bool, scale: float) -> float:
    """The speed into a springy surface below which it acts as any other."""
    if grounded:
        return math.inf if floor else LEAST_RUNNING_BOUNCE * scale
    return LEAST_FLOOR_BOUNCE * math.sqrt(scale) if floor else LEAST_WALL_BOUNCE * scale


def bounced(velocity: vec3, normal: vec3, lifted: float) -> vec3:
    """Reflected. Being pushed out of the surface `lifted` them, and that energy is taken back."""
    into = -glm.dot(velocity, normal)
    return velocity + normal * (into + math.sqrt(max(into * into - 2 * GRAVITY * lifted, 0.0)))


def is_loop(face: PortalFace, came_by: str) -> bool:
    """Whether the player is falling from a ceiling back into the floor portal that they last went in by."""
    return face.name == came_by and face.normal.z > 0.95 and face.exit.normal.z < -0.95


def funnelled(
    position: vec3, velocity: vec3, looking: vec3, faces: list[PortalFace], looping: str, scale: float = 1.0
) -> vec3:
    """Bends a fall toward a floor portal that the player looks at. Speed is kept.

    `looping` names the face that they last went in by, if no movement key is down.
    """
    for face in faces:
        height = position.z - face.centre.z
        if face.normal.z < 0.95 or not face.enterable or not 0 < height < FUNNEL_HEIGHT:
            continue
        # At a gun portal of another size, or one that resizes, the margins follow the player's size.
        size = (
            scale if face.style != "gate" and (face.opening.pose.scale, face.through.scale) != (1, 1) else 1.0
        )
        if is_loop(face, looping):
            reach, acceleration = LOOP_REACH, LOOP_ACCELERATION
        elif glm.dot(glm.normalize(face.centre - position - UP * 0.75 * size), looking) >= FUNNEL_AIM:
            reach, acceleration = FUNNEL_REACH, FUNNEL_ACCELERATION
        else:
            continue
        seconds = (velocity.z + math.sqrt(velocity.z**2 + 2 * GRAVITY * height)) / GRAVITY
        landing = position + horizontal(velocity) * seconds - UP * height
        # Between two floor portals a correction is never undone: it would add up and end the bouncing.
        if face.exit.normal.z > 0.95 and face.opening.covers(landing, -FUNNEL_CLEAR * size):
            return velocity
        # In a gate wider than a gun portal there is no need to aim for the very middle.
        slack = glm.max(face.sheet.half - vec3(0.75, 0, 1.25) * size, 0)
        goal = face.centre + face.sheet.rotation * glm.clamp(face.sheet.local(landing), -slack, slack)
        if face.opening.covers(landing, reach * max(size, 1.0)):
            bend = capped(horizontal(goal - landing) / max(seconds, 0.15), acceleration * TICK)
            return glm.normalize(velocity + bend) * glm.length(velocity)
    return velocity
