"""The trophy, and the arch with its preview of the next chamber."""

from panda3d.core import SamplerState, Texture
from PIL import Image, ImageDraw, ImageFilter, ImageOps
from pyglm.glm import vec3

from game.elements.exit.rules import ExitGateState
from game.geometry.pose import Pose
from game.level.catalogue import campaign
from game.level.spec import LevelSpec
from game.render import palette
from game.render.effects import meshes
from game.render.effects.draw_state import Layer, Uniform, attach_at, set_effect, texture_of
from game.render.effects.element_effect import ElementEffect
from game.render.effects.sparks import Burst
from game.render.models import lamps
from game.render.models.element_model import ElementModel, ThresholdModel
from game.sim.element_state import State
from game.sim.events import EventKind
from game.sim.moment import Moment

VEIL_WIDTH, VEIL_HEIGHT = 1.8, 2.9
_PREVIEW_SIZE = (512, 288)


class TrophyModel(ElementModel[State]):
    moving_shadow = True
    model_name = "trophy"
    restless = True

    def setup(self) -> None:
        self._frame, self._globe = self.part("frame"), self.part("globe")

    def show(self, state: State) -> None:
        self.shading.glow(self.root, lamps.signal(True, flash=state.active))

    def animate(self, time: float) -> None:
        self._frame.set_h(time * 30 % 360)
        self._globe.set_hpr(time * -55 % 360, 0, 23)


class ExitGateModel(ThresholdModel[ExitGateState]):
    moving_shadow = True
    model_name = "exit_gate"


class ExitGatePanes(ElementEffect):
    def setup(self) -> None:
        beyond = _preview(self.level)
        points, _ = meshes.outline(VEIL_WIDTH / 2, VEIL_HEIGHT / 2, VEIL_WIDTH / 2, 0)
        self._opened = {}
        for spec in self.specs:
            node = set_effect(meshes.pane(points), "pane", Layer.SOLID, defines=["OPENS"])
            node.set_shader_input("beyond", beyond)
            node.set_two_sided(True)
            attach_at(node, spec.pose @ Pose(vec3(0, 0, VEIL_HEIGHT / 2)), self.parent)
            self._opened[spec.key] = Uniform(node, "open")

    def update(self, moment: Moment) -> None:
        for key, opened in self._opened.items():
            opened.set(moment.state(key, ExitGateState).opened)


def _sunrise() -> Image.Image:
    """Over a still sea."""
    sky = ImageOps.colorize(Image.linear_gradient("L"), (8, 30, 120), (255, 190, 90), (120, 130, 215))
    ImageDraw.Draw(sky).ellipse((119, 224, 137, 288), (255, 252, 225))  # Round, once the sky is squashed.
    sky = sky.filter(ImageFilter.BoxBlur((0.5, 2)))
    picture = Image.new("RGB", (256, 512))
    picture.paste(sky)
    picture.paste(ImageOps.flip(sky).filter(ImageFilter.BoxBlur((3, 14))).point(lambda v: v * 0.75), (0, 256))
    return picture


def _preview(level: LevelSpec) -> Texture:
    """The next chamber's picture, or a sunrise where there is none."""
    chambers = campaign()
    here = level.path.resolve()
    following = chambers[chambers.index(here) + 1 :] if here in chambers else []
    picture = _sunrise()
    if following:
        try:
            with Image.open(following[0].with_suffix(".jpg")) as file:
                picture = file.convert("RGB")
        except OSError:
            pass
    # Mirrored, so that the picture is the right way round for someone who faces the gate's front.
    return texture_of(ImageOps.mirror(picture.resize(_PREVIEW_SIZE)), SamplerState.WM_mirror)


MODELS = {"exit": TrophyModel, "exitgate": ExitGateModel}
EFFECTS = {"exitgate": ExitGatePanes}
BURSTS = {EventKind.COMPLETE: (Burst(1.6, fly=1.6, fall=-0.8, source=0.3, spark=0.016), palette.EMBER)}
