"""The effects that a level places: clearing fields, liquid, and the veils of exits and gates."""

from collections.abc import Callable, Iterator

from panda3d.core import NodePath, SamplerState, Texture
from PIL import Image, ImageDraw, ImageFilter, ImageOps
from pyglm.glm import vec3

from game.geometry.pose import Pose
from game.level.catalogue import campaign
from game.level.gates import gate_openings
from game.level.skies import SKIES
from game.level.spec import ElementSpec, LevelSpec
from game.render import palette
from game.render.effects import meshes
from game.render.effects.paint import Dial, Layer, paint, place_unscaled, texture_of
from game.render.look.geoms import CORNERS
from game.render.nodes import set_shown
from game.sim.moment import Fixture

VEIL_WIDTH, VEIL_HEIGHT = 1.8, 2.9
_GLIMPSE_SIZE = (512, 288)

Follower = Callable[[Fixture], None]  # Shows an element's state.


def add_fixtures(level: LevelSpec, parent: NodePath) -> Iterator[tuple[str, Follower]]:
    """Builds them all, and yields those that change, by their element's key."""
    for element in level.of_type("liquid"):
        _liquid(element, level, parent)
    for element in level.of_type("field"):
        yield element.key, _field(element, parent)
    if exits := level.of_type("exitgate"):
        beyond = _glimpse(level)
        yield from ((element.key, _veil(element, beyond, parent)) for element in exits)


def add_gate_panes(level: LevelSpec, parent: NodePath) -> dict[str, NodePath]:
    """What fills each face of a framed gate while it leads nowhere, by the face's name."""
    framed = {gate.key for gate in level.of_type("gate") if gate.flag("framed")}
    panes = {}
    for face in gate_openings(level):
        if face.key in framed:
            points, _ = meshes.outline(face.opening.half_width, face.opening.half_height, 0, 0)
            panes[face.name] = _stand(
                paint(meshes.pane(points), "veil", Layer.SOLID), face.opening.pose, parent
            )
    return panes


def _stand(node: NodePath, pose: Pose, parent: NodePath) -> NodePath:
    node.reparent_to(parent)
    place_unscaled(node, pose)
    return node


def _liquid(element: ElementSpec, level: LevelSpec, parent: NodePath) -> None:
    box = element.box
    x, y, z = box.half
    node = meshes.quads([(i * x, j * y, z, i * x, j * y, x, y) for i, j in CORNERS])
    node.set_shader_input("sky", SKIES[level.about.sky].horizon)
    node.set_two_sided(True)
    _stand(paint(node, "liquid", Layer.SOLID), Pose(box.centre, box.rotation), parent)


def _field(element: ElementSpec, parent: NodePath) -> Follower:
    box = element.box
    x, _, z = box.half
    node = meshes.quads([(i * x, 0, j * z, i * x, j * z, x, z) for i, j in CORNERS])
    _stand(
        paint(node, "field", Layer.AIR, defines=[f"COLOUR vec3{palette.FIELD}"]),
        Pose(box.centre, box.rotation),
        parent,
    )
    flash = Dial(node, "flash")

    def follow(fixture: Fixture) -> None:
        set_shown(node, fixture.active)
        flash.set(fixture.travel)

    return follow


def _veil(element: ElementSpec, beyond: Texture, parent: NodePath) -> Follower:
    points, _ = meshes.outline(VEIL_WIDTH / 2, VEIL_HEIGHT / 2, VEIL_WIDTH / 2, 0)
    node = paint(meshes.pane(points), "veil", Layer.SOLID, defines=["OPENS"])
    node.set_shader_input("beyond", beyond)
    node.set_two_sided(True)
    _stand(node, element.pose @ Pose(vec3(0, 0, VEIL_HEIGHT / 2)), parent)
    opened = Dial(node, "open")
    return lambda fixture: opened.set(fixture.travel)


def _sunrise() -> Image.Image:
    """Over a still sea."""
    sky = ImageOps.colorize(Image.linear_gradient("L"), (8, 30, 120), (255, 190, 90), (120, 130, 215))
    ImageDraw.Draw(sky).ellipse((119, 224, 137, 288), (255, 252, 225))  # Round, once the sky is squashed.
    sky = sky.filter(ImageFilter.BoxBlur((0.5, 2)))
    picture = Image.new("RGB", (256, 512))
    picture.paste(sky)
    picture.paste(ImageOps.flip(sky).filter(ImageFilter.BoxBlur((3, 14))).point(lambda v: v * 0.75), (0, 256))
    return picture


def _glimpse(level: LevelSpec) -> Texture:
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
    return texture_of(ImageOps.mirror(picture.resize(_GLIMPSE_SIZE)), SamplerState.WM_mirror)
