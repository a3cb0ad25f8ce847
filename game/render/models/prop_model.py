"""How a kind of prop is shown. Its model is models/TYPE.glb."""

from collections.abc import Callable
from typing import ClassVar

from panda3d.core import NodePath

from game.level.materials import Colour
from game.level.registry import Table
from game.render.shading.model_shading import ModelShading
from game.sim.moment import Body, Moment


class PropModel:
    # How far its centre is from the ground that it rests on, and the radius and darkness of its patch.
    contact_shadow: ClassVar[tuple[float, float, float]] = (0.3, 0.8, 0.95)

    @staticmethod
    def lamp(body: Body, moment: Moment) -> Colour | None:
        """The colour of its lamp now, if it has one."""
        return None

    @staticmethod
    def move_parts(model: NodePath, body: Body, moment: Moment) -> None:
        """Called on every frame."""


PROP_MODELS: Table[str, type[PropModel]] = Table("view", "PROP_MODELS")
# By a coat's name, what sets its shader on a second instance of a prop's model.
PROP_COATS: Table[str, Callable[[NodePath, ModelShading], None]] = Table("view", "PROP_COATS")
