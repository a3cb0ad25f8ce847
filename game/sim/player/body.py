"""The player's capsule: its state, its size and what is round it. `Player` adds the movement."""

from collections.abc import Sequence

from pyglm.glm import quat, vec3

from game.geometry.pose import UP, Pose
from game.sim.collision.space import BoxSolid, Space
from game.sim.player.surroundings import RADIUS, SPINE, Surroundings
from game.sim.player.view import View
from game.sim.portals import PortalFace
from game.sim.props.prop import Prop
from game.sim.size_limits import within_limits
from game.sim.units import resized

MASS = 70.0
COYOTE_TICKS = 12  # A jump still works this long after the ground has gone.
MOUTH_MARGIN = 0.4  # The ground probe reaches this far down, and the gun this far ahead.


class PlayerBody:
    id = 0
    type = "player"
    held = False

    def __init__(self, space: Space, props: Sequence[Prop]) -> None:
        self.space = space
        self.props = props

    def reset(self, feet: Pose) -> None:
        self.scale = feet.scale
        self.position = feet.position + UP * self.half_height
        self.last_clear = self.position, self.scale
        self.velocity = vec3()
        self.view = View(feet.rotation)
        self.mouth: PortalFace | None = None
        self.grounded = False
        self.ground: BoxSolid | Prop | None = None  # What is underfoot, if it is not the level.
        self.ground_height = 0.0
        self.air_ticks = COYOTE_TICKS
        self.jump_ticks = 0
        self.wedged, self.wedged_ticks = False, 0
        self.launched = False
        self.stride = 0.0
        self.came_by = ""  # The face that the player last entered. Landing clears it.
        self.passed: list[PortalFace] = []  # The faces entered this tick.
        self.inside: list[BoxSolid] = []  # Solids that they had no room to leave, and so may walk through.

    @property
    def safe(self) -> Pose:
        """Where they last were clear of any portal."""
        return Pose(self.last_clear[0], scale=self.last_clear[1])

    @safe.setter
    def safe(self, pose: Pose) -> None:
        self.last_clear = pose.position, pose.scale

    @property
    def rotation(self) -> quat:
        return self.view.heading

    @property
    def mass(self) -> float:
        return MASS * self.scale**3

    @property
    def radius(self) -> float:
        return RADIUS * self.scale

    @property
    def half_height(self) -> float:
        return (RADIUS + SPINE) * self.scale

    bound = half_height

    @property
    def mouth_reach(self) -> float:
        return self.half_height + MOUTH_MARGIN * self.scale

    @property
    def feet(self) -> vec3:
        return self.position - UP * self.half_height

    @property
    def eye(self) -> vec3:
        """On the body's side of any portal. `sight` carries it through."""
        return self.position + self.view.offset(self.scale)

    @property
    def ground_velocity(self) -> vec3:
        """While they stand on something, their own velocity is relative to it."""
        ground = self.ground
        if isinstance(ground, BoxSolid):
            return ground.velocity_at(self.feet)
        return ground.velocity if ground else vec3()

    def extent(self, direction: vec3) -> float:
        return (RADIUS + SPINE * abs(direction.z)) * self.scale

    def fits(self, face: PortalFace) -> bool:
        opening = face.opening
        # At the smallest size the body shrinks less than the gate does, so the exit is the tighter end.
        larger = max(resized(self.scale, face.through.scale) / (self.scale * face.through.scale), 1.0)
        wide, tall = self.extent(opening.right) * larger, self.extent(opening.up) * larger
        return wide <= opening.half_width and tall <= opening.half_height and within_limits(self.scale, face)

    def store_previous(self) -> None:
        """Notes where this tick starts, for the picture to interpolate from."""
        self.was_at, self.eye_was_at, self.lean_was = self.position, self.eye, self.view.lean
        self.passed = []

    def surroundings(self, centre: vec3, travel: float) -> Surroundings:
        margin = self.radius * 1.5 + travel
        return Surroundings(self.space, self.props, centre, self.scale, self.mouth, margin, self.inside)

    def find_mouth(self, move: vec3) -> None:
        self.mouth = self.space.portals.mouth(self, move, self.mouth_reach)

    def find_ground(self) -> None:
        """After a load, finds what the player stands on, which a save does not store."""
        contacts = self.surroundings(self.position, 0.0).contacts(self.position, 0.02 * self.scale)
        floors = [contact for contact in contacts if contact.walkable and self.grounded]
        self.ground = min(floors, key=lambda floor: floor.gap).obstacle.owner if floors else None
