"""The base class for an element's model. A subclass says what its State does to the model's parts."""

from typing import Any, ClassVar, Generic, TypeVar

from panda3d.core import NodePath
from pyglm.glm import vec3

from game.geometry.pose import Pose
from game.level.materials import Colour
from game.level.registry import Table
from game.level.spec import ElementSpec
from game.render.models import lamps
from game.render.models.box_fitting import BoxFitting
from game.render.nodes import place
from game.render.options import RenderOptions
from game.render.shading.model_shading import ModelShading
from game.sim.element_state import State

S = TypeVar("S", bound=State)

LIGHT_STANDOFF = 0.3  # Light is taken from this far into the room, not from inside a wall or floor.


class ElementModel(Generic[S]):
    """A model with a lamp that shows whether the element is active."""

    model_name: ClassVar[str] = ""  # The element's type, if empty.
    hue: ClassVar[Colour] = lamps.ON  # An emitter lights in the colour of what it emits instead.
    restless: ClassVar[bool] = False  # Whether it needs `animate` on every frame.
    moving_shadow: ClassVar[bool] = False  # Whether the sun's shadows are drawn again when its State changes.

    def __init__(self, spec: ElementSpec, shading: ModelShading, options: RenderOptions) -> None:
        self.spec = spec
        self.shading = shading
        self.options = options
        self.root = shading.model(self.model())
        self.root.name = spec.key
        place(self.root, spec.pose)
        shading.light(self.root, self.light_point())
        self.setup()

    @staticmethod
    def is_drawn(spec: ElementSpec) -> bool:
        return True

    def model(self) -> str:
        return self.model_name or self.spec.type

    def setup(self) -> None:
        """Finds and fits its parts."""

    def light_point(self) -> vec3:
        return self.spec.box.centre + self.spec.pose.up * LIGHT_STANDOFF

    def seen_from(self) -> list[vec3]:
        """Points in each room that shows it."""
        return [self.light_point()]

    def show(self, state: S) -> None:
        self.shading.glow(self.root, lamps.signal(state.active, hue=self.hue))

    def animate(self, time: float) -> None:
        """Animates the parts that always move. Called on every frame if `restless` is set."""

    def part(self, name: str) -> NodePath:
        return self.root.find(f"**/{name}")

    def fitting(self, face: str, largest: float) -> BoxFitting:
        place(self.root, Pose(self.spec.box.centre, self.spec.box.rotation))
        return BoxFitting(self.spec, face, largest)


class WallModel(ElementModel[S]):
    def light_point(self) -> vec3:
        return self.spec.box.centre + self.spec.pose.forward * LIGHT_STANDOFF


class ThresholdModel(WallModel[S]):
    """It may stand between two rooms."""

    def seen_from(self) -> list[vec3]:
        box = self.spec.box
        reach = box.half * 0.8
        reach.y = box.half.y + LIGHT_STANDOFF
        return [box.centre + box.rotation * (reach * vec3(x, y, 0)) for x in (-1, 1) for y in (-1, 1)]


MODELS: Table[str, type[ElementModel[Any]]] = Table("view", "MODELS")
