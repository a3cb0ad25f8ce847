"""The world as the elements see it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from pyglm import glm
from pyglm.glm import vec3

from game.geometry.opening import Opening
from game.geometry.polygons import has_area
from game.geometry.pose import UP, Box, Pose
from game.level.spec import ElementSpec, Solids
from game.sim.collision import casting
from game.sim.collision.solids import MovingPart, PartShape
from game.sim.collision.space import BoxSolid
from game.sim.command import TICK
from game.sim.elements.element_context import MovingBody, Part, Stops, Strike, Trace
from game.sim.events import Event, EventKind
from game.sim.lru_cache import LruCache
from game.sim.moment import Portal
from game.sim.moving_parts import ElementPart, IntangiblePart
from game.sim.player import depenetration
from game.sim.portal_coating import PortalCoating
from game.sim.props.crushing import would_crush
from game.sim.props.prop import Prop
from game.sim.sun_shaft import Shaft
from game.sim.sunlight.occlusion import MIRRORS
from game.sim.tracing import CachingTracer, Tracer
from game.sim.world_parts import WorldParts

BEAM_RANGE = 200.0
SLOPE_GAP = 0.16  # On the steepest floor, the player's lowest point is nearly this far above it.
MOST_BEAMS = 128


class WorldContext:
    def __init__(self, world: WorldParts) -> None:
        self._world = world
        self.player = world.player
        self.props: Sequence[Prop] = world.props.present
        self.parts = world.space.parts
        self.sun = world.sunlight
        self._shafts: tuple[Shaft, ...] = ()
        self._shafts_tick = -1
        self._beams = LruCache(MOST_BEAMS)

    @property
    def portals(self) -> list[Portal]:
        return [face.portal for face in self._world.space.portals.open if face.enterable]

    @property
    def deaths(self) -> int:
        return self._world.deaths

    def prop_of(self, spec: ElementSpec) -> Prop | None:
        """Found by its home, since a prop's id differs in a save from before the level changed."""
        homes = [(prop, prop.home) for prop in self._world.props.all if prop.type == spec.type and prop.home]
        apart = {prop: glm.distance(home.position, spec.pose.position) for prop, home in homes}
        return min(apart, key=apart.__getitem__, default=None)

    @property
    def ticks(self) -> int:
        return self._world.ticks

    def emit(self, event: Event) -> None:
        self._world.events.append(event)

    def add_solid(self, owner: str, box: Box, stops: Stops = Stops.ALL) -> ElementSolid:
        return ElementSolid(self._world, BoxSolid(owner, box, stops))

    def add_part(self, owner: str, shape: Solids, pose: Pose, fills_box: bool = False) -> Part:
        if not has_area(shape.triangles).any():
            return IntangiblePart()
        key = shape.triangles.tobytes(), shape.surfaces.tobytes(), pose, fills_box
        shared = self._world.space.derived.get(key, lambda: PartShape(shape, pose, fills_box))
        return ElementPart(self._world, MovingPart(owner, shared, pose))

    def trace(
        self, start: Pose, ray: Stops, ignore: MovingBody | None = None, reach: float | None = None
    ) -> Trace:
        return self._tracer(Tracer, start, ray, ignore, reach).trace()

    def trace_beam(
        self, start: Pose, ray: Stops, ignore: MovingBody | None = None, reach: float | None = None
    ) -> Trace:
        key = start, ray, ignore.part if isinstance(ignore, Prop) else None, reach
        return self._beams.get(key, lambda: self._tracer(CachingTracer, start, ray, ignore, reach)).trace()

    def _tracer(
        self, kind: type[Tracer], start: Pose, ray: Stops, ignore: MovingBody | None, reach: float | None
    ) -> Tracer:
        past = ignore.part if isinstance(ignore, Prop) else None
        return kind(self._world.space, start, ray, past, BEAM_RANGE if reach is None else reach)

    def sunlight_on(self, points: Sequence[vec3], normal: vec3) -> float:
        if self._shafts_tick != self._world.ticks:
            mirrors = (prop for prop in self.props if prop.type in MIRRORS)
            self._shafts = self.sun.shafts(
                [(it.id, Pose(it.position, it.rotation, it.scale)) for it in mirrors]
            )
            self._shafts_tick = self._world.ticks
        return self.sun.strength_on(points, normal, self._shafts)

    def cast(self, start: vec3, end: vec3, ignore: MovingBody | None = None) -> Strike | None:
        return casting.cast(self._world.space, start, end, ignore.part if isinstance(ignore, Prop) else None)

    def is_clear(self, start: vec3, end: vec3) -> bool:
        return self._world.space.physics.ray(start, end) is None

    def underfoot(self) -> Strike | None:
        player = self.player
        return (
            self.cast(player.position, player.feet - UP * (SLOPE_GAP * player.scale))
            if player.grounded
            else None
        )

    def holes_near(self, point: vec3, reach: float) -> list[Opening]:
        holes = (
            face for face in self._world.space.portals.faces.values() if face.is_open or face.style == "gate"
        )
        return [face.opening for face in holes if face.sheet.contains(point, reach)]

    def solids_near(self, point: vec3, reach: float) -> list[Box]:
        return [solid.box for solid in self._world.space.solids_near(point, reach) if solid.stops_bodies]

    def set_portal_coating(self, coating: PortalCoating, shrunk: bool = False) -> None:
        self._world.gun.set_coating(coating, shrunk)

    def add_prop(self, type: str, home: Pose) -> Prop:
        prop = self._world.props.add(type, home)
        self.emit(Event(EventKind.APPEAR, prop.position, type, prop.scale))
        return prop

    def dissolve(self, prop: MovingBody) -> None:
        self._world.dissolve(self._world.props.all[prop.id - 1])

    def place_portal(self, name: str, pose: Pose) -> None:
        self._world.gun.place("a" if name == "a" else "b", pose, self._world.time)

    def close_portal(self, name: str, pose: Pose) -> None:
        self._world.gun.unplace(name, pose)

    def clear_portals(self) -> bool:
        return self._world.gun.clear()

    def switch_gates(self, word: str, on: bool) -> None:
        if self._world.gates.switch(word, on):
            self._world.portals_changed()

    def give_gun(self, gun: str) -> None:
        if self._world.gun.gives != "both":
            self._world.gun.gives = gun

    def give_portal_sizes(self) -> None:
        self._world.gun.sized = True

    def set_checkpoint(self, feet: Pose) -> None:
        # They come back at the size at which they reached it.
        self._world.checkpoint = replace(feet, scale=self.player.scale)

    def kill_player(self, cause: str) -> None:
        self._world.kill_player(cause)

    def complete(self, by: str) -> None:
        if not self._world.completed:
            self._world.completed = True
            self.emit(Event(EventKind.COMPLETE, self.player.position, by))


class ElementSolid:
    """An element's box, and how adding, moving and removing it affect nearby bodies."""

    def __init__(self, world: WorldParts, solid: BoxSolid) -> None:
        self._world = world
        self._solid = solid
        world.space.add_solid(solid)
        if solid.stops_bodies:
            self._wake_props()
            if self._transform_to_player():
                depenetration.free(world.player, UP)

    def move(self, box: Box) -> bool:
        world, solid = self._world, self._solid
        before, move = solid.box, box.centre - solid.box.centre
        physics = world.space.physics
        if self._wake_props() and would_crush(
            physics, lambda each: move if each.other is solid.part else None
        ):
            return False
        world.space.mark_moving(solid)
        solid.box = box
        player = world.player
        if way := self._transform_to_player():
            carried = way.direction(move) * way.scale if player.ground is solid else vec3()
            if not depenetration.nudge(player, carried):
                solid.box = before
                return False
        world.space.move_solid(solid, box, move / TICK)
        return True

    def resume(self, velocity: vec3) -> None:
        if velocity != vec3():
            # Bullet takes a moving solid's velocity from its last two places.
            box = self._solid.box
            self._solid.place(replace(box, centre=box.centre - velocity * TICK))
            self._world.space.move_solid(self._solid, box, velocity)

    def remove(self) -> None:
        self._world.space.remove_solid(self._solid)
        self._wake_props()

    def _transform_to_player(self) -> Pose | None:
        """The transform to the player's side, if the box is near them here or beyond their portal."""
        player, box = self._world.player, self._solid.box
        reach, mouth = player.half_height * 1.1, player.mouth
        if box.contains(player.position, reach):
            return Pose()
        if mouth and box.contains(mouth.through.point(player.position), reach * mouth.through.scale):
            return mouth.exit.through
        return None

    def _wake_props(self) -> list[Prop]:
        box = self._solid.box
        near = [prop for prop in self._world.props.present if box.contains(prop.position, prop.bound + 0.1)]
        for prop in near:
            prop.wake()
        return near
