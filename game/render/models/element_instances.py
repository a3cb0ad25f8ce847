"""The models of a level's elements, each updated only when its state changes."""

from game.level.spec import LevelSpec
from game.render.models.cell_parents import CellParents
from game.render.models.element_model import MODELS
from game.render.models.own_mesh_model import OWN_MESH_MODELS
from game.render.options import RenderOptions
from game.render.shading.model_shading import ModelShading
from game.sim.element_state import State
from game.sim.elements.runner import starting_state
from game.sim.moment import Moment


class ElementInstances:
    def __init__(
        self, level: LevelSpec, shading: ModelShading, parents: CellParents, options: RenderOptions
    ) -> None:
        specs = [spec for spec in level.of_type(*MODELS) if MODELS[spec.type].is_drawn(spec)]
        self._models = {
            spec.key: (OWN_MESH_MODELS if spec.meshes else MODELS)[spec.type](spec, shading, options)
            for spec in specs
        }
        self._animated = [model for model in self._models.values() if model.restless]
        self._shown: dict[str, State] = {}
        for model in self._models.values():
            first, *others = parents.showing(model.seen_from())
            model.root.reparent_to(first)
            for room in others:
                model.root.instance_to(room)

    def update(self, moment: Moment) -> None:
        for key, model in self._models.items():
            state, shown = moment.states.get(key) or starting_state(model.spec.type), self._shown.get(key)
            if state is not shown and state != shown:
                self._shown[key] = state
                model.show(state)
        for model in self._animated:
            model.animate(moment.time)

    def set_options(self, options: RenderOptions) -> None:
        for model in self._models.values():
            model.options = options
        self._shown.clear()
