"""The props' models, and how they appear and dissolve."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from pyglm import glm

from game.geometry.pose import Box, Pose
from game.level.materials import Colour
from game.render.models.cell_parents import CellParents
from game.render.models.easing import smoothstep
from game.render.models.halves import Halves
from game.render.models.prop_model import PROP_COATS, PROP_MODELS
from game.render.shading.model_shading import ModelShading
from game.sim.events import Event, EventKind
from game.sim.moment import Body, Moment

APPEAR_SECONDS = 0.35
DISSOLVE_SECONDS = 0.55
EVENT_REACH = 4.0  # How far a prop may be drawn from an event that is about it: a slow frame at top speed.
BOUNDING_HALF = 0.43  # Of the largest prop, however it is turned about the vertical.
STILL = 1e-4
FLARE = 9.0


@dataclass
class Prop:
    halves: Halves
    body: Body
    began: float | None = None  # When it started to appear or to dissolve, until that is over.
    drawn: Pose | None = None
    settled: bool = False
    lit: Colour | None = None
    coat: str = ""

    def fade(self, presence: float) -> None:
        """From a spinning spark at 0 to its plain self at 1."""
        model, absence = self.halves.model, 1 - presence
        flare = 1 + FLARE * absence
        model.set_scale(max(smoothstep(presence), 1e-3))
        model.set_h(200 * absence**2)
        model.set_color_scale(flare, flare, flare, 1)


class Props:
    def __init__(self, shading: ModelShading, parents: CellParents) -> None:
        self._shading = shading
        self._parents = parents
        self._props: dict[int, Prop] = {}
        self._dissolving: list[Prop] = []

    def update(self, moment: Moment, events: Sequence[Event], clones: bool) -> None:
        for prop in _subjects(events, EventKind.DISSOLVE, self._props.values()):
            prop.began = moment.time
            prop.halves.root.reparent_to(self._parents.everywhere)
            self._dissolving.append(self._props.pop(prop.body.id))
        self._match(moment.props)
        for prop in _subjects(events, EventKind.APPEAR, self._props.values()):
            prop.began = moment.time
        for prop in self._props.values():
            self._draw(prop, clones)
            if prop.began is not None:
                self._appear(prop, (moment.time - prop.began) / APPEAR_SECONDS)
            self._light_lamp(prop, moment)
            if prop.coat != prop.body.coat:
                self._coat(prop)
            PROP_MODELS[prop.body.type].move_parts(prop.halves.model, prop.body, moment)
        self._dissolving = [prop for prop in self._dissolving if _dissolve(prop, moment.time)]

    def _match(self, bodies: Sequence[Body]) -> None:
        before, self._props = self._props, {}
        for body in bodies:
            if body.id in before and before[body.id].body.type == body.type:
                prop = before.pop(body.id)
                prop.body = body
            else:
                model = self._shading.model(body.type)
                prop = Prop(Halves(f"prop {body.id}", model, self._shading, self._parents.everywhere), body)
            self._props[body.id] = prop
        for prop in before.values():
            prop.halves.root.remove_node()

    def _draw(self, prop: Prop, clones: bool) -> None:
        pose, inside = prop.body.pose, prop.body.inside if clones else None
        if inside or prop.halves.parted or prop.drawn is None or _moved(prop.drawn, pose):
            prop.halves.show(pose, inside)
            if prop.settled:
                prop.halves.root.reparent_to(self._parents.everywhere)
            prop.drawn, prop.settled = pose, False
        elif not prop.settled:
            # Finding a prop's cell is only worth the time once it is at rest.
            bounds = Box(pose.position, glm.quat(), glm.vec3(1, 1, 0) * BOUNDING_HALF * pose.scale)
            room, *others = self._parents.showing(bounds.corners()[::2])
            prop.halves.root.reparent_to(self._parents.everywhere if others else room)
            prop.settled = True

    def _appear(self, prop: Prop, progress: float) -> None:
        if 0 <= progress < 1:
            prop.fade(progress)
        else:
            prop.fade(1.0)
            prop.began = None

    def _coat(self, prop: Prop) -> None:
        prop.coat, model = prop.body.coat, prop.halves.model
        model.find_all_matches("coat").detach()
        if prop.coat in PROP_COATS:
            parts, coat = list(model.children), model.attach_new_node("coat")
            for part in parts:
                part.instance_to(coat)
            PROP_COATS[prop.coat](coat, self._shading)

    def _light_lamp(self, prop: Prop, moment: Moment) -> None:
        colour = PROP_MODELS[prop.body.type].lamp(prop.body, moment)
        if colour and colour != prop.lit:
            prop.lit = colour
            self._shading.glow(prop.halves.model, colour)


def _moved(before: Pose, after: Pose) -> bool:
    """Whether it moved by more than the rounding that interpolation gives to a prop at rest."""
    apart = glm.distance(before.position, after.position) + glm.length(before.rotation - after.rotation)
    return bool(apart > STILL or before.scale != after.scale)


def _dissolve(prop: Prop, time: float) -> bool:
    """False once it has gone."""
    progress = (time - (prop.began or 0.0)) / DISSOLVE_SECONDS
    if not 0 <= progress < 1:
        prop.halves.root.remove_node()
        return False
    prop.fade(1 - progress)
    return True


def _subjects(events: Sequence[Event], kind: EventKind, props: Iterable[Prop]) -> list[Prop]:
    """Events name only a prop's type, so each is taken to be about the nearest of that type."""
    found: list[Prop] = []
    for event in events:
        if event.kind is kind:
            distances = (
                (glm.distance(prop.body.pose.position, event.position), prop)
                for prop in props
                if prop.body.type == event.subject and not any(prop is taken for taken in found)
            )
            distance, nearest = min(distances, key=lambda pair: pair[0], default=(0.0, None))
            if nearest and distance <= EVENT_REACH:
                found.append(nearest)
    return found
