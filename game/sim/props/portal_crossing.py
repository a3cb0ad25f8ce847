"""What happens to a prop round each step of Bullet: portals' mouths, twins, crossings, and no tunnelling."""

from panda3d import core
from pyglm import glm
from pyglm.glm import vec3

from game.sim.collision.physics import Hit, Role
from game.sim.collision.rays import FLUSH
from game.sim.collision.space import Space
from game.sim.command import TICK
from game.sim.portals import PortalFace
from game.sim.props.prop import CORE, HALF_TICK_FALL, Prop
from game.sim.units import TOP_SPEED, capped, resized

MOUTH_MARGIN = 0.05
FAST = 0.25  # Radii a tick. Bullet alone keeps anything slower out of walls.
MOST_CROSSINGS = 4
LONGEST_STEP = 1.25 * TOP_SPEED * TICK  # Bullet undoes most of an overlap in one step, however deep.


def find_mouth(prop: Prop, space: Space, afresh: bool = False) -> None:
    """Swaps the level for a portal's collar, or back, as the prop comes and goes."""
    mouth = space.portals.mouth(prop, prop.velocity * TICK, prop.bound + MOUTH_MARGIN)
    if afresh or mouth is not prop.mouth:
        enter_mouth(prop, space, mouth)


def enter_mouth(prop: Prop, space: Space, mouth: PortalFace | None) -> None:
    prop.drop_twin()
    prop.mouth = mouth
    prop.part.collar = space.collar_part(mouth, prop.scale) if mouth else None
    prop.enter()


def send_twin(prop: Prop, mouth: PortalFace) -> None:
    """Places a second rigid body at the exit, to collide with the bodies there."""
    through = mouth.through
    twin = prop.twin or prop.make_body(Role.TWIN, prop.scale * through.scale)
    twin.place(through.point(prop.position), through.rotation * prop.rotation)
    if prop.twin is None:
        prop.twin, twin.mouth = twin, mouth.exit
        prop.physics.attach(twin)
        twin.node.gravity, twin.node.angular_damping = core.Vec3(0), 0.0
    twin.node.linear_velocity = core.Vec3(*mouth.carry_velocity(prop.position, prop.velocity))
    twin.node.angular_velocity = core.Vec3(*mouth.carry_spin(prop.spin))


def twin_push(prop: Prop) -> tuple[vec3, vec3] | None:
    """What the step did to the twin's velocity and spin, in the prop's own space. Call before `read`."""
    if prop.twin is None or prop.mouth is None:
        return None
    exit_, twin = prop.mouth.exit, prop.twin
    push = exit_.carry_velocity(twin.centre, vec3(*twin.node.linear_velocity)) - prop.velocity
    twist = exit_.carry_spin(vec3(*twin.node.angular_velocity)) - prop.spin
    return (push, twist) if glm.length2(push) > 1e-6 else None


def travel(prop: Prop, space: Space) -> None:
    """Takes the centre along the step that Bullet made: through portals, and never through a wall."""
    start = prop.was_at
    if moved := glm.distance(start, prop.position) > LONGEST_STEP:
        prop.position = start + capped(prop.position - start, LONGEST_STEP)
    for _ in range(MOST_CROSSINGS):
        crossed = space.portals.crossed(prop, start, prop.position)
        end = glm.mix(start, prop.position, crossed[1]) if crossed else prop.position
        stop = _stop(prop, space, start, end, crossed[0] if crossed else None)
        if stop is None and crossed and _exit_is_covered(crossed[0], end, space):
            normal = crossed[0].normal
            stop, prop.velocity = start, prop.velocity - normal * min(glm.dot(prop.velocity, normal), 0.0)
        if stop is not None:
            prop.position, moved = stop, True
        if stop is not None or crossed is None:
            break
        face = crossed[0]
        start = face.exit.keep_in_front(face.through.point(end))
        cross(prop, face, space, falling=not prop.touched)
    else:
        prop.position, moved = start, True
    if moved:
        prop.part.place(prop.position, prop.rotation)
        prop.set_motion(prop.velocity, prop.spin)


def evict(prop: Prop, face: PortalFace, space: Space) -> None:
    """Its portal has closed: puts it whole in front of the wall, as far as there is room."""
    short = prop.extent(face.normal) - face.distance(prop.position)
    if short > 0:
        start = prop.position + face.normal * FLUSH
        hit = space.physics.ray(start, start + face.normal * (short + prop.radius))
        room = min(short, glm.distance(start, hit.point) / 2) if hit else short
        prop.position = prop.position + face.normal * max(room, FLUSH)
        prop.velocity = prop.velocity - face.normal * min(glm.dot(prop.velocity, face.normal), 0.0)
        prop.passes_player = True
    prop.mouth = prop.sliding_to = None


def _stop(prop: Prop, space: Space, start: vec3, end: vec3, entering: PortalFace | None) -> vec3 | None:
    """Where the prop must stop short of `end`, if it must."""
    move = end - start
    length = glm.length(move)
    if length < 1e-6:
        return None
    if length > FAST * prop.radius:
        hit = space.physics.sweep(prop.core, start, end, prop.part.collar)
        if hit and glm.dot(hit.normal, move) < -FAST * prop.radius * (1 - CORE):
            return hit.point
    hit = space.physics.ray(start, end + move * (0.01 / length))
    if hit is None or _in_hole(hit, prop.mouth) or _in_hole(hit, entering):
        return None
    prop.velocity = prop.velocity - hit.normal * min(glm.dot(prop.velocity, hit.normal), 0.0)
    return start


def _exit_is_covered(face: PortalFace, point: vec3, space: Space) -> bool:
    """By a moving part that lies flat on it, which no ray from the exit would meet."""
    there = face.through.point(point)
    return any(part is not face.exit.mount and part.touches(there, FLUSH) for part in space.parts.values())


def _in_hole(hit: Hit, face: PortalFace | None) -> bool:
    return face is not None and abs(face.distance(hit.point)) < FLUSH and face.opening.covers(hit.point)


def cross(prop: Prop, face: PortalFace, space: Space, falling: bool) -> None:
    """Teleports a prop whose centre has passed the face's plane."""
    through = face.through
    lag = HALF_TICK_FALL if falling else vec3()
    prop.position, velocity = face.carry(prop.position, prop.velocity + lag, falling)
    prop.velocity, prop.spin = velocity - lag, face.carry_spin(prop.spin)
    prop.rotation = glm.normalize(through.rotation * prop.rotation)
    prop.was_at, prop.rotation_was = through.point(prop.was_at), through.rotation * prop.rotation_was
    prop.poised_ticks = 0
    prop.passed = [*prop.passed, face]
    prop.leave()
    scale = resized(prop.scale, through.scale)
    if scale != prop.scale:
        prop.resize(scale)
    prop.mouth, prop.part.collar = face.exit, space.collar_part(face.exit, scale)
    prop.enter()
