"""An element's moving part, and what its moves do to the portals on it and to the bodies near it."""

from __future__ import annotations

from pyglm import glm
from pyglm.glm import vec3

from game.geometry.opening import crossing
from game.geometry.pose import UP, Pose
from game.sim.collision.physics import Overlap, Role
from game.sim.collision.solids import MovingPart, part_struck
from game.sim.events import Event, EventKind
from game.sim.gun.covering import is_covered
from game.sim.gun.fitting import CLEARANCE
from game.sim.player import depenetration
from game.sim.player.sliding import STEP_HEIGHT, fly, walk
from game.sim.player.surroundings import SPINE, Surroundings
from game.sim.portals import PortalFace
from game.sim.props import portal_crossing
from game.sim.props.crushing import would_crush
from game.sim.props.prop import Prop
from game.sim.world_parts import WorldParts

GENTLE_STEP = 0.004  # Metres a tick.
WAKE_REACH = 0.15  # More than a part moves in a tick, so that a prop is awake before it is touched.


class IntangiblePart:
    """A mesh with no solid faces."""

    def move(self, pose: Pose) -> bool:
        return True

    def resume(self, pose: Pose, was: Pose) -> None:
        pass


class ElementPart:
    def __init__(self, world: WorldParts, solid: MovingPart) -> None:
        self._world, self._solid = world, solid
        world.space.add_part(solid)

    def move(self, pose: Pose) -> bool:
        world, solid = self._world, self._solid
        space, before, earlier = world.space, solid.pose, solid.pose_was
        props = self._wake_props()
        space.pose_part(solid, pose, before)
        crushes = props and (any(map(self._would_pinch, props)) or would_crush(space.physics, self._move_at))
        if crushes or not self._move_player(before):
            space.pose_part(solid, before, earlier)
            return False
        space.part_moved(solid)
        for prop in props:
            if prop.mouth and prop.mouth.mount is solid and prop.mouth.distance(prop.position) < 0:
                self._sweep_prop(prop, prop.mouth, prop.position)
        for face in space.portals.on(solid):
            if is_covered(face, space):
                self._close(face)
        return True

    def resume(self, pose: Pose, was: Pose) -> None:
        space = self._world.space
        space.pose_part(self._solid, pose, was)
        self._solid.place_colliders(space.physics, afresh=True)

    def _moves(self, mouth: PortalFace | None) -> bool:
        """Whether it carries either end of that portal."""
        return mouth is not None and self._solid in (mouth.mount, mouth.exit.mount)

    def _wake_props(self) -> list[Prop]:
        box = self._solid.box
        near = [
            prop
            for prop in self._world.props.present
            if box.contains(prop.position, prop.bound + WAKE_REACH) or self._moves(prop.mouth)
        ]
        for prop in near:
            prop.wake()
        return near

    def _would_pinch(self, prop: Prop) -> bool:
        """Whether it would leave the prop too little room. Contacts tell that only a tick later."""
        solid, ray, centre = self._solid, self._world.space.physics.ray, prop.position
        move = solid.pose.point(solid.pose_was.local(centre)) - centre
        if prop.mouth or (step := glm.length(move)) < 1e-5:
            return False
        pusher = ray(centre, centre - move * ((prop.bound + step) / step))
        if pusher is None or part_struck(pusher) is not solid:
            return False
        way = pusher.normal
        # Others may be in a row with it. Contacts will tell, if it comes on slowly enough.
        others = (each for each in self._world.props.present if each is not prop and step > GENTLE_STEP)
        row = sum(
            each.bound
            for each in others
            if glm.distance(each.position, centre) < 2 * (prop.bound + each.bound)
        )
        needed = 2 * (prop.radius + row)
        wall = ray(centre, centre + way * (needed + step))
        if wall is None or part_struck(wall) is solid or glm.dot(wall.normal, way) > -0.9:
            return False
        return glm.dot(wall.point - pusher.point - move, way) < needed

    def _move_at(self, overlap: Overlap) -> vec3 | None:
        solid, prop = self._solid, overlap.part.owner
        point = prop.position - overlap.way_out * prop.radius
        if overlap.other is solid.part:
            return solid.pose.point(solid.pose_was.local(point)) - point
        if overlap.other.role is Role.COLLAR and overlap.other.owner and self._moves(prop.mouth):
            return overlap.other.owner.next_move_at(point)
        return None

    def _move_player(self, before: Pose) -> bool:
        """Carries them, pushes them or sweeps a portal over them. False, with nothing changed, to refuse."""
        player, solid = self._world.player, self._solid
        start, mouth, reach = player.position, player.mouth, player.half_height * 1.1
        carried = vec3()
        if player.ground is solid and (mouth is None or solid.box.contains(start, reach)):
            heel = start - UP * SPINE * player.scale  # The centre of the round end that they stand on.
            carried = solid.pose.point(before.local(heel)) - heel
        if mouth and self._moves(mouth):
            return self._move_player_in(mouth, carried)
        beyond = mouth and solid.box.contains(mouth.through.point(start), reach * mouth.through.scale)
        return not (beyond or solid.box.contains(start, reach)) or depenetration.nudge(player, carried)

    def _move_player_in(self, mouth: PortalFace, carried: vec3) -> bool:
        player = self._world.player
        start, ground = player.position, player.ground_height
        around = Surroundings(player.space, (), start, player.scale, mouth, player.radius * 2, player.inside)
        slide = fly(around, start, start + carried, vec3())
        if player.grounded and slide and slide.met:
            # They step over a sill that comes at them, as over one that they walk at.
            highest = ground + carried.z + STEP_HEIGHT * player.scale
            stepped = walk(around, start, start + carried, -mouth.normal, highest)
            if stepped and stepped.footing and stepped.position.z >= start.z + carried.z:
                slide = stepped
        if slide is None:
            return False
        footing = slide.footing
        player.position = slide.position
        player.ground_height = footing.point.z if footing else ground + slide.position.z - start.z
        if mouth.distance(slide.position) < 0 and not self._sweep_player(mouth):
            player.position, player.ground_height = start, ground
            return False
        if footing:
            player.view.smooth_step(slide.position.z - start.z - carried.z, player.scale)
        return True

    def _sweep_player(self, face: PortalFace) -> bool:
        world, player = self._world, self._world.player
        was_at, eye_was_at, earlier = player.was_at, player.eye_was_at, self._through_as_tick_began(face)
        if not player.cross(face, falling=False):
            return False
        player.was_at, player.eye_was_at = earlier.point(was_at), earlier.point(eye_was_at)
        world.player_proxy.follow()
        if world.hands.hold:
            world.hands.hold.player_crossed(face)
        return True

    def _sweep_prop(self, prop: Prop, face: PortalFace, position: vec3) -> None:
        world, was_at, earlier = self._world, prop.was_at, self._through_as_tick_began(face)
        prop.position = position
        portal_crossing.cross(prop, face, world.space, falling=False)
        prop.was_at = earlier.point(was_at)
        speed = glm.length(prop.velocity)
        world.events.append(Event(EventKind.CROSS, prop.position, prop.type, speed, face.exit.normal))
        if world.hands.hold and world.hands.hold.prop is prop:
            world.hands.hold.prop_crossed(face)

    def _through_as_tick_began(self, face: PortalFace) -> Pose:
        """The picture interpolates the portals too, so this is what carries a body's earlier place."""
        moved = (self._solid, *self._world.space.moved_parts)
        entry, exit_ = (end.between_ticks(0.0 if end.mount in moved else 1.0) for end in (face, face.exit))
        return crossing(entry, exit_)

    def _close(self, face: PortalFace) -> None:
        """A body so small that its centre is still in the gap leaves by the exit, where there is room."""
        world, player = self._world, self._world.player

        def just_behind(point: vec3) -> vec3:
            return point - face.normal * (face.distance(point) + 1e-3)

        for prop in list(world.props.present):
            if prop.mouth is face and face.distance(prop.position) < CLEARANCE:
                self._sweep_prop(prop, face, just_behind(prop.position))
        if player.mouth is face and face.distance(start := player.position) < CLEARANCE:
            player.position = just_behind(start)
            if not self._sweep_player(face):
                player.position = start
        world.gun.close(face.name)
