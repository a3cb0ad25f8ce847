"""What a capsule at one place could touch this tick, on both sides of the portal that it is in."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence

from pyglm import glm
from pyglm.glm import quat, vec3

from game.geometry.pose import UP, Box, Pose
from game.sim.collision.capsule import BoxObstacle, Contact, Obstacle, SphereObstacle, touch_triangles
from game.sim.collision.physics import solid_in_front
from game.sim.collision.posed_mesh import PosedMesh
from game.sim.collision.solids import MovingPart
from game.sim.collision.space import BoxSolid, Space
from game.sim.portals import PortalFace, in_front
from game.sim.props.prop import Prop
from game.sim.units import horizontal

RADIUS = 0.35
SPINE = 0.55  # From the centre to the middle of either round end.
TOUCHING = 1e-4  # Overlaps shallower than this are left alone.
_IDENTITY = Pose()


class Surroundings:
    def __init__(
        self,
        space: Space,
        props: Sequence[Prop],
        centre: vec3,
        scale: float,
        mouth: PortalFace | None,
        margin: float,
        passable: Collection[BoxSolid] = (),
    ) -> None:
        """Valid for any place within `margin` of `centre`."""
        self.radius, self.spine = RADIUS * scale, UP * (SPINE * scale)
        self.mouth, self._centre = mouth, centre
        self._mesh = space.collar(mouth, scale) if mouth else space.mesh
        self._bodies: list[Obstacle] = []
        self._parts: list[PosedMesh] = []
        # A prop never shoves the player: where one overlaps already, it only stops them going deeper.
        self._overlaps: dict[Obstacle, float] = {}
        self._rotations: dict[Obstacle, quat] = {}  # From its own side to this one, for each prop.
        reach = (RADIUS + SPINE) * scale + margin
        self._add_side(space, props, passable, centre, reach, mouth, _IDENTITY)
        if mouth:
            there, back = mouth.through.point(centre), mouth.exit.through
            self._add_side(space, props, passable, there, reach / back.scale, mouth.exit, back)

    def fingerprint(self) -> object:
        """Equal for surroundings that give the same contacts. With a prop or a part, it equals no other."""
        if self._rotations or self._parts or (self.mouth and self.mouth.can_move):
            return object()
        boxes = [(body.owner, body.box) for body in self._bodies if isinstance(body, BoxObstacle)]
        return self._mesh, self.mouth, self.radius, boxes

    def contacts(self, centre: vec3, reach: float = 0.0) -> list[Contact]:
        """What the capsule overlaps, and the floors that are within `reach` below it."""
        low, high, radius = centre - self.spine, centre + self.spine, self.radius
        triangles = self._mesh.facets(low - vec3(radius, radius, radius + reach), high + radius)
        found = touch_triangles(triangles, low, high, radius, reach)
        others = (
            self._bodies + self._part_facets(low - vec3(0, 0, reach), high) if self._parts else self._bodies
        )
        for obstacle in others:
            if contact := obstacle.touch(low, high, radius, reach):
                found.append(contact)
        if self._overlaps:
            found = [c._replace(gap=c.gap + self._overlaps.get(c.obstacle, 0.0)) for c in found]
        return found

    def sunk_in(self, centre: vec3, depth: float) -> list[BoxSolid]:
        """The solids that the capsule is more than `depth` inside."""
        low, high = centre - self.spine, centre + self.spine
        bodies = [body for body in self._bodies if body not in self._rotations] + self._part_facets(low, high)
        contacts = (body.touch(low, high, self.radius, 0.0) for body in bodies)
        return list(dict.fromkeys(each.obstacle.owner for each in contacts if each and each.gap < -depth))

    def allow_overlaps(self, centre: vec3) -> bool:
        """Lets the capsule stay as deep as it is in the props underfoot too. False if it is in none."""
        sunk = [c for c in self.contacts(centre) if c.obstacle in self._rotations and c.gap < -TOUCHING]
        for contact in sunk:
            self._overlaps[contact.obstacle] = -contact.gap
        return bool(sunk)

    def velocity_of(self, obstacle: Obstacle) -> vec3:
        """As seen from this side."""
        owner = obstacle.owner
        if isinstance(owner, MovingPart):
            return owner.velocity_at(self._centre)
        return self._rotations.get(obstacle, quat()) * owner.velocity if owner else vec3()

    def shove(self, contact: Contact, wish: vec3, strength: float) -> None:
        if contact.obstacle in self._rotations:
            back = glm.conjugate(self._rotations[contact.obstacle])
            contact.obstacle.owner.shove(back * horizontal(-contact.normal), back * wish, strength)

    def _add_side(
        self,
        space: Space,
        props: Sequence[Prop],
        passable: Collection[BoxSolid],
        there: vec3,
        reach: float,
        face: PortalFace | None,
        back: Pose,
    ) -> None:
        """What is in front of `face` and within reach of `there`, brought to this side by `back`."""
        for solid in space.solids_near(there, reach):
            if not solid.stops_bodies or solid in passable or not solid_in_front(face, solid):
                continue
            if isinstance(solid, MovingPart) and not solid.fills_box:
                self._parts.append(PosedMesh(solid.mesh, back @ solid.pose, solid))
            else:
                self._bodies.append(BoxObstacle(_transformed(solid.box, back), solid))
        for prop, pose in _props_near(props, there, face, reach, twins=back is _IDENTITY) if props else ():
            self._add_prop(prop, back @ pose, self._centre)

    def _part_facets(self, low: vec3, high: vec3) -> list[Obstacle]:
        return [each for part in self._parts for each in part.facets(low - self.radius, high + self.radius)]

    def _add_prop(self, prop: Prop, pose: Pose, centre: vec3) -> None:
        shape = shape_of(prop, pose)
        contact = shape.touch(centre - self.spine, centre + self.spine, self.radius, 0.0)
        if contact is None or contact.gap > -self.radius:
            self._bodies.append(shape)
            self._rotations[shape] = pose.rotation * glm.conjugate(prop.rotation)
            if contact and not (contact.walkable and contact.normal.z > 0.5):
                self._overlaps[shape] = -contact.gap


def may_touch_a_body(space: Space, props: Sequence[Prop], centre: vec3, scale: float) -> bool:
    """False only if a capsule there, in no portal, is clear of all the solids and props."""
    radius, spine = RADIUS * scale + 0.01, SPINE * scale
    for prop in props:
        near = prop.mouth or glm.distance(centre, prop.position) < radius + spine + prop.bound
        if near and (prop.jammed or not prop.passes_player):
            return True
    return space.may_touch_a_solid(centre, spine, radius)


def shape_of(prop: Prop, pose: Pose) -> Obstacle:
    half = prop.radius * pose.scale
    if prop.kind.round:
        return SphereObstacle(pose.position, half, prop, prop.steady)
    sides = prop.half * pose.scale if prop.kind.height else vec3(half)
    return BoxObstacle(Box(pose.position, pose.rotation, sides), prop, prop.steady)


def _props_near(
    props: Sequence[Prop], point: vec3, mouth: PortalFace | None, reach: float, twins: bool
) -> Iterator[tuple[Prop, Pose]]:
    for prop in props:
        if prop.passes_player and not prop.jammed:
            continue
        if glm.distance(point, prop.position) < reach + prop.bound:
            same_end = prop.mouth is mouth  # From the far side, the point is behind their common plane.
            if in_front(mouth, prop.position) and (same_end or in_front(prop.mouth, point)):
                yield prop, Pose(prop.position, prop.rotation)
        if twins and prop.mouth and prop.mouth.exit is not mouth:
            twin = prop.mouth.through @ Pose(prop.position, prop.rotation)
            near = glm.distance(point, twin.position) < reach + prop.bound * twin.scale
            if near and in_front(prop.mouth.exit, point):
                yield prop, twin


def _transformed(box: Box, through: Pose) -> Box:
    if through is _IDENTITY:
        return box
    return Box(through.point(box.centre), through.rotation * box.rotation, box.half * through.scale)
