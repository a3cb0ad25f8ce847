"""One picture of each kind of thing that the game draws. The kinds come from the game's own lists.

python -m tests.support.specimens FILE.npz SETTINGS...    draws them with the environment's driver
"""

import sys
from contextlib import ExitStack, contextmanager
from dataclasses import replace
from functools import cache
from typing import NamedTuple
from unittest.mock import patch

import numpy as np
from msgspec import structs
from pyglm.glm import vec3

from game.bench.posing import looking, pair, posed, upright
from game.geometry.pose import Pose
from game.level.level_builder import LevelBuilder
from game.level.materials import STANDARD
from game.level.registry import ELEMENT_TYPES
from game.level.skies import SKIES
from game.render import graphics, renderer, scene
from game.render.effects.beams import BEAMS
from game.render.effects.draw_state import clouds
from game.render.options import QUALITIES, RenderOptions
from game.render.shading.quality import budget_for
from game.sim.command import Command
from game.sim.element_state import BLENDED, fields_marked
from game.sim.events import Event, EventKind
from game.sim.misfit import Misfit
from game.sim.moment import Beam, Body, Hands, Moment, Portal
from game.sim.world import World
from game.ui.canvas import Canvas, Rect
from game.ui.hud import Hud
from tests.support.lighting import baked, picture_of, yard
from tests.support.pictures import NOBODY, Studio

SIZE = (128, 96)
SETTINGS = [f"{quality}-{machine}" for machine in ("software", "gpu") for quality in QUALITIES]

_APART = 6
_ENDLESS = "an endless corridor"
_CHECKS = picture_of(np.kron([[[250, 60, 40, 255], [40, 90, 250, 0]]] * 2, np.ones((8, 8, 1))))
_OWN_MATERIALS = {
    "paint": {},
    "polished": {"roughness": 0.2, "metallic": 1.0},
    "picture": {"colour_map": _CHECKS},
    "relief": {"normal_map": picture_of([[(190, 128, 240), (66, 128, 240)]]), "roughness": 0.3},
    "glowing": {"glow": (1.0, 0.8, 0.2), "glow_map": _CHECKS},
    "cut-out": {"colour_map": _CHECKS, "blend": "mask"},
    "blended": {"alpha": 0.6, "blend": "blend"},
}


class Specimen(NamedTuple):
    name: str
    moment: Moment
    events: tuple[Event, ...] = ()  # They happened a moment ago.
    eye: Pose | None = None
    in_hand: bool = False  # With the gun, the HUD and a piece of menu.


@contextmanager
def machine(kind):
    """Has the game take the driver for "software" or for a "gpu"."""
    with ExitStack() as stack:
        for module in (renderer, scene):
            stack.enter_context(patch.object(module, "is_software", lambda _: kind == "software"))
        yield


@cache
def _groups():
    """Levels, each with its specimens."""
    return (*_elements(), *_materials(), *_skies(), *_paints(), *_portals())


def staged(settings, shadow_side=1024):
    """Yields each specimen and the studio, which is ready to render it. A small shadow map saves time."""
    quality, kind = settings.split("-")
    budget = replace(budget_for(quality, kind == "software"), shadow_side=shadow_side)
    with (
        machine(kind),
        patch.object(scene, "budget_for", lambda *_: budget),
        Studio(_groups()[-1][0], SIZE, RenderOptions(quality, depth=2)) as studio,
    ):
        for level, specimens in _groups():
            studio.renderer.show(level)
            for specimen in specimens:
                studio.change(show_gun=specimen.in_hand)
                with _interface(studio.output, specimen):
                    earlier = replace(specimen.moment, time=specimen.moment.time - 0.1)
                    studio.renderer.draw(earlier, specimen.events, specimen.eye)
                    studio.renderer.draw(specimen.moment, (), specimen.eye)
                    if specimen.name == _ENDLESS:  # Its tail comes from the frame before.
                        graphics.render_frame()
                        studio.renderer.draw(specimen.moment)
                    yield specimen, studio


def pictures(settings):
    for specimen, studio in staged(settings):
        graphics.render_frame()
        yield specimen.name, np.asarray(graphics.read_picture(studio.output))


@contextmanager
def _interface(output, specimen):
    with ExitStack() as stack:
        if specimen.in_hand:
            hud, canvas = Hud(output), Canvas(output, 80)
            stack.callback(hud.destroy)
            stack.callback(canvas.destroy)
            hud.update(specimen.moment, (), True)
            with canvas.frame():
                canvas.fill(Rect(0, 0, 960, 200), (0, 0, 0, 1), fade=(1, 0))
                canvas.picture(Rect(0, 300, 300, 300), clouds())
                canvas.text(20, 100, "Elsewall")
        yield


class _OwnMaterials(LevelBuilder):
    """A material with nothing but a name would load as plaster."""

    def writer(self):
        writer = super().writer()
        for material in writer.json["materials"]:
            if material["name"] in _OWN_MATERIALS:
                material["pbrMetallicRoughness"] = {
                    "baseColorFactor": [0.6, 0.5, 0.4, 1],
                    "metallicFactor": 0,
                }
        return writer


def _floor(count):
    far = count * _APART
    floor = _OwnMaterials().quad((-4, -4, 0), (far, -4, 0), (far, 6, 0), (-4, 6, 0), "plaster_floor")
    return floor.light("sun", direction=(0.5, -0.6, -1), colour=(1.5, 1.5, 1.5))


def _elements():
    builder = _floor(len(ELEMENT_TYPES))
    builder.box((-4, -2, 0), (len(ELEMENT_TYPES) * _APART, -1.5, 3))
    for index, kind in enumerate(ELEMENT_TYPES.values()):
        low, _ = kind.box
        at = (index * _APART, 0, 0.02 + max(-low[2], 0))
        text = {"text": "Words"} if any(each.name == "text" for each in kind.properties) else {}
        builder.element(f"@{kind.name} w" if kind.word == "pairs" else f"@{kind.name}", at, **text)
        if kind.word == "pairs":
            builder.element(f"@{kind.name} w", (at[0] + 2.5, *at[1:]))
    world = World(builder.level())
    world.step(Command())
    half_way = {key: _half_way(state) for key, state in world.moment().states.items()}
    now = replace(world.moment(), time=10.0, player=NOBODY, states=half_way)
    specimens = []
    for index, kind in enumerate(ELEMENT_TYPES.values()):
        size = vec3(kind.box[1]) - vec3(kind.box[0])
        middle = vec3(index * _APART, 0, size.z / 2)
        eye = looking(middle + vec3(0.3, 1, 0.5) * max(*size, 0.8), middle)
        specimens.append(Specimen(f"@{kind.name}", replace(now, eye=eye)))
    # Some beams are cast only in play.
    beams = tuple(Beam(kind, Pose(vec3(index * 0.5, 1, 1)), 3.0) for index, kind in enumerate(BEAMS))
    eye = looking((len(beams) * 0.25, 5, 3), (len(beams) * 0.25, 2, 1))
    specimens.append(Specimen("every beam", replace(now, eye=eye, beams=beams)))
    yield world.level, specimens


def _half_way(state):
    """Switched on, with all that opens, fades or turns caught in the middle."""
    blended = fields_marked(type(state), BLENDED)
    middles = {name: 0.5 for name in blended if isinstance(getattr(state, name), float)}
    return structs.replace(state, active=True, **middles)


def _materials():
    names = [*STANDARD, *_OWN_MATERIALS]
    builder = _floor(len(names) / 3).element("@spawn", (0, 5, 0))
    for index, name in enumerate(names):
        corners = ((0, 0), (0, 2), (2, 2), (2, 0))
        builder.quad(*((2 * index + x, 0, z) for x, z in corners), name)
    sunlit = builder.level()
    for index in range(9):  # More than any quality takes.
        builder.light("spot" if index % 2 else "point", (5 * index, 1.5, 2.5), colour=(3, 2, 1))
    lamplit = builder.level()
    assert set(names) == {batch.material.name for batch in lamplit.batches}

    lights = {"sun": sunlit, "lamps": lamplit, "a bake": baked(lamplit, (90, 120, 200), (200, 160, 110))}
    for light, level in lights.items():
        specimens = []
        for index in range(0, len(names), 2):  # Two to a picture.
            eye = looking((2 * index + 2.3, 2.2, 1.4), (2 * index + 2, 0, 0.8))
            name = f"{' and '.join(names[index : index + 2])} under {light}"
            specimens.append(Specimen(name, posed(eye, player=NOBODY)))
        yield replace(level, batches=tuple(map(_with_own_material, level.batches))), specimens


def _with_own_material(batch):
    if (own := _OWN_MATERIALS.get(batch.material.name)) is None:
        return batch
    material = replace(batch.material, **own)
    return replace(batch, material=material, uvs=batch.positions[:, (0, 2)] / 2)


def _paints():
    builder = _floor(2).element("@spawn", (0, 5, 0)).element("@cube", (1, 1, 0.3))
    for index, paint in enumerate(("resin", "quicksilver", "limewash")):
        builder.element("@nozzle", (index * 1.5 - 0.5, 1, 3), pitch=-90, paint=paint)
    world = World(builder.level())
    for _ in range(90):
        world.step(Command())
    moment = replace(world.moment(), eye=looking((1, 4, 2), (1, 1, 0.5)), player=NOBODY)
    yield world.level, [Specimen("paint", moment)]
    yield baked(world.level, (90, 120, 200), (200, 160, 110)), [Specimen("paint under a bake", moment)]


def _skies():
    level = yard(sun=(0, -1, -0.6)).level()
    moment = posed(looking((0, 0, 1), (0, 1, 1.4)), player=NOBODY)
    for name in SKIES:
        yield replace(level, about=replace(level.about, sky=name)), [Specimen(f"{name} sky", moment)]


def _portals():
    level = LevelBuilder().room((-4, -4, 0), (4, 4, 4), omit=["+z"]).element("@spawn").level()
    ahead, behind = upright((0, 4, 1.4), 180), upright((0, -4, 1.4), 0)
    eye = looking((0.3, 1, 1.6), (0, 4, 1.4))
    linked = pair(ahead, behind)
    cube = Body(1, "cube", Pose(vec3(0.2, 3.9, 0.8)), inside=linked[0])
    shot = Event(EventKind.SHOT, vec3(0, 4, 1), "a", legs=((vec3(-2, 1, 1), vec3(0, 4, 1)),))
    refused = Event(EventKind.SHOT_REFUSED, vec3(0, 4, 1.4), "b", normal=vec3(0, -1, 0))
    sized = Hands(size=2.0, misfit=Misfit("too_large", "player", "a"))
    specimens = [
        Specimen(_ENDLESS, posed(eye, linked, player=NOBODY)),
        Specimen("a gate", posed(eye, pair(ahead, behind, "gate"), player=NOBODY)),
        Specimen("a crossing cube", posed(eye, linked, player=NOBODY, props=(cube,))),
        Specimen("a lone portal", posed(eye, [Portal("b", "b", ahead)], player=NOBODY)),
        Specimen("a portal that refuses", posed(eye, linked, time=5, hands=sized), in_hand=True),
        Specimen("a shot", posed(eye, player=NOBODY), (shot, refused)),
        Specimen("the player", posed(eye, time=20), eye=looking((2, 3, 1.5), (0.3, 1, 1))),
        Specimen("the gun and the interface", posed(eye, linked, time=30), in_hand=True),
    ]
    yield level, specimens


if __name__ == "__main__":
    drawn = {f"{each}: {name}": picture for each in sys.argv[2:] for name, picture in pictures(each)}
    np.savez(sys.argv[1], driver=graphics.open_offscreen((1, 1)).gsg.driver_renderer, **drawn)
