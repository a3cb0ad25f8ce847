"""What a run makes use of. Two routes are distinct if one does without something that the other uses."""

from __future__ import annotations

from typing import NamedTuple

from game.sim.collision.solids import BoxSolid
from game.sim.elements.affordances import AFFORDANCES, Launch, Load, Outlet, Ride, Stream, Target
from game.sim.elements.element import stands_on
from game.sim.events import Event, EventKind
from game.sim.portals import PortalFace
from game.sim.props.prop import Prop
from game.sim.world import World
from game.solver.names import label
from game.solver.offers import Offers
from game.solver.plaster import UNLISTED
from game.solver.survey import Survey

POLL_TICKS = 12
PLASTER = "plaster"
NEAR_FLOW = 2.0


class Use(NamedTuple):
    text: str
    type: str  # The element type that it needs, or PLASTER.


DEATH = Use("dying", "")


def patch_use(survey: Survey, patch: int) -> Use:
    return Use(survey.names.patch(patch), PLASTER)


def element_use(survey: Survey, key: str) -> Use:
    return Use(survey.names.marked(key), survey.names.specs[key].type)


class Usage:
    """It errs toward counting a thing as used, so that "does without" can be believed."""

    def __init__(self, world: World, survey: Survey) -> None:
        self.uses: set[Use] = set()
        self.presses = 0  # Of Use, that did something.
        self._world, self._survey = world, survey
        offers, at_start = (
            Offers(survey.start),
            {each.spec.key: each.active for each in survey.start.elements},
        )
        self._carriers = {key for key, _ in offers.of(Ride)}
        self._watched = [
            (element, at_start[element.spec.key])
            for element in world.elements
            if element.spec.type in AFFORDANCES
            and element.spec.key not in self._carriers
            and not (element.spec.has("goal") or element.spec.has("bodiless"))
        ]
        self._loads = offers.of(Load)
        self._targets = dict(offers.of(Target))

    def watch(self, events: list[Event], pressed_use: bool) -> None:
        """Call after every tick."""
        world = self._world
        for event in events:
            self._on_event(event)
        if pressed_use:
            self.presses += all(event.kind is not EventKind.NOTHING_TO_USE for event in events)
        if isinstance(ground := world.player.ground, BoxSolid) and not self._is_scenery(ground):
            self._add(ground.key)
        if world.ticks % POLL_TICKS == 0 or world.completed:
            self._poll()

    def _is_scenery(self, solid: BoxSolid) -> bool:
        return self._survey.names.specs[solid.key].type not in AFFORDANCES

    def _on_event(self, event: Event) -> None:
        world = self._world
        if event.kind is EventKind.DIE:
            self.uses.add(DEATH)
        elif event.kind is EventKind.PORTAL_OPENED and event.normal and event.subject not in world.gun.placed:
            if (face := world.gun.face(event.subject)) and face.mount:
                self._add(world.space.parts[face.mount.name].key)
            elif (patch := self._survey.plaster.patch_at(event.position, event.normal)) != UNLISTED:
                self.uses.add(patch_use(self._survey, patch))
        elif event.kind is EventKind.LAUNCH:
            self._add(*(key for key, pad in Offers(world).of(Launch) if pad.box.contains(event.position)))
        elif event.kind is EventKind.PICK_UP and world.hands.hold:
            self._add_prop(world.hands.hold.prop)
        elif event.kind is EventKind.CROSS:
            for face in world.player.passed:
                self._add_face(face)
            for prop in world.props.present:
                for face in prop.passed:
                    self._add_face(face)
                    self._add_prop(prop)
                    if face.style != "gate":
                        self.uses.add(Use(f"a {label(prop.type)} through a portal", prop.type))

    def _poll(self) -> None:
        world = self._world
        for element, at_start in self._watched:
            key = element.spec.key
            if element.active != at_start:
                self._add(key)
                if target := self._targets.get(key):
                    self._add(
                        *(key for key, stream in Offers(world).of(Stream) if stream.kind == target.kind)
                    )
            if world.player.pushed and any(
                abs((at := beam.pose.local(world.player.position)).x) + abs(at.z) < NEAR_FLOW
                for beam in element.beams
            ):
                self._add(key)
        if isinstance(world.player.ground, Prop):
            self._add_prop(world.player.ground)
        for prop in world.props.present:
            for key, load in self._loads:
                if stands_on(prop, load.box, 0.1):
                    self._add_prop(prop)
                    self.uses.add(Use(f"a {label(prop.type)} on {self._survey.names.marked(key)}", prop.type))

    def _add(self, *keys: str) -> None:
        self.uses.update(element_use(self._survey, key) for key in keys)

    def _add_prop(self, prop: Prop) -> None:
        self.uses.add(Use(f"a {label(prop.type)}", prop.type))
        self._add(*(key for key, outlet in Offers(self._world).of(Outlet) if outlet.prop == prop.id))

    def _add_face(self, face: PortalFace) -> None:
        specs = self._survey.names.specs
        if face.style == "gate":
            spec = specs[face.name.removesuffix("/back")]
            self.uses.add(Use(f"@{spec.type} {spec.word}".strip(), spec.type))
            return
        for end in (face, face.exit):
            if end.name in self._world.gun.placed:
                placing = (s for s in specs.values() if s.properties.get("colour") == end.name)
                self._add(*(spec.key for spec in placing if end.sheet.contains(spec.pose.position, 0.6)))
