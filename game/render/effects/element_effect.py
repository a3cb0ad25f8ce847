"""The base class for an element's effects: whatever it shows that is not a model."""

from panda3d.core import NodePath

from game.level.registry import Table
from game.level.spec import ElementSpec, LevelSpec
from game.render.options import RenderOptions
from game.sim.moment import Moment


class ElementEffect:
    """One instance serves all of a level's elements of its type, which can share textures and draw calls."""

    def __init__(self, specs: list[ElementSpec], level: LevelSpec, parent: NodePath) -> None:
        self.specs, self.level, self.parent = specs, level, parent
        self.setup()

    def setup(self) -> None:
        """Builds its nodes under `parent`."""

    def set_options(self, options: RenderOptions) -> None:
        """Called before the first update, and whenever the options change."""

    def update(self, moment: Moment) -> None:
        """Called on every frame."""


EFFECTS: Table[str, type[ElementEffect]] = Table("view", "EFFECTS")
