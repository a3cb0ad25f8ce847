"""The base class for what an element shows that is lit as a model is, but has geometry of its own."""

from panda3d.core import NodePath

from game.level.registry import Table
from game.level.spec import ElementSpec, LevelSpec
from game.render.shading.model_shading import ModelShading
from game.sim.moment import Moment


class LitEffect:
    """One instance serves all of a level's elements of its types."""

    def __init__(
        self, specs: list[ElementSpec], level: LevelSpec, shading: ModelShading, parent: NodePath
    ) -> None:
        self.specs, self.level, self.shading, self.parent = specs, level, shading, parent
        self.setup()

    def setup(self) -> None:
        """Builds its nodes under `parent`."""

    def update(self, moment: Moment) -> None:
        """Called on every frame."""


# For each, the element types that need it.
LIT_EFFECTS: Table[type[LitEffect], tuple[str, ...]] = Table("view", "LIT_EFFECTS")
