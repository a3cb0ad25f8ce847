"""The models in a scene: props, elements, the player's avatar and the gun."""

from collections.abc import Mapping, Sequence

from panda3d.core import NodePath

from game.level.spec import LevelSpec
from game.render.models.avatar import Avatar
from game.render.models.cell_parents import CellParents
from game.render.models.element_instances import ElementInstances
from game.render.models.lit_effect import LIT_EFFECTS
from game.render.models.props import Props
from game.render.models.viewmodel import Viewmodel
from game.render.options import RenderOptions
from game.render.shading.model_shading import ModelShading
from game.sim.events import Event
from game.sim.moment import Moment

LONGEST_FRAME = 0.5  # After a longer gap, or a step back in time, animations start afresh.


class Models:
    def __init__(
        self,
        level: LevelSpec,
        shading: ModelShading,
        parent: NodePath,
        viewmodel: NodePath,
        options: RenderOptions,
        cell_roots: Mapping[int, NodePath] | None = None,
    ) -> None:
        self._options = options
        self._time: float | None = None
        self._parents = CellParents(level, parent, cell_roots or {})
        self._elements = ElementInstances(level, shading, self._parents, options)
        found = ((effect, level.of_type(*types)) for effect, types in LIT_EFFECTS.items())
        self._lit = [
            effect(specs, level, shading, self._parents.everywhere) for effect, specs in found if specs
        ]
        self._props = Props(shading, self._parents)
        self._avatar = Avatar(shading, self._parents.everywhere)
        self._gun = Viewmodel(shading, viewmodel)

    def update(self, moment: Moment, events: Sequence[Event], first_person: bool) -> None:
        elapsed = None if self._time is None else moment.time - self._time
        if elapsed is not None and not 0 <= elapsed <= LONGEST_FRAME:
            elapsed = None
        self._time = moment.time
        self._elements.update(moment)
        for effect in self._lit:
            effect.update(moment)
        self._props.update(moment, events, self._options.clones)
        self._avatar.update(moment, elapsed, self._options, first_person)
        self._gun.update(moment, events, elapsed, self._options, first_person)

    def set_options(self, options: RenderOptions) -> None:
        self._options = options
        self._elements.set_options(options)

    def destroy(self) -> None:
        self._parents.destroy()
        self._gun.destroy()
