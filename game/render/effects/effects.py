"""All of a level's effects, kept in step with the moment."""

from collections.abc import Iterable

from panda3d.core import NodePath

from game.level.spec import LevelSpec
from game.render.effects.beams import Beams
from game.render.effects.draw_state import Uniform, clouds
from game.render.effects.element_effect import EFFECTS
from game.render.effects.flashes import Flashes
from game.render.effects.portals import GunPortal
from game.render.options import RenderOptions
from game.sim.events import Event
from game.sim.moment import Moment, Portal

_CLOCK_WRAP = 3600.0  # Shaders have single precision, in which motion would grow jerky after hours.


class Effects:
    def __init__(self, level: LevelSpec, parent: NodePath, options: RenderOptions) -> None:
        self._root = parent.attach_new_node("effects")
        self._root.set_shader_input("clouds", clouds())
        self._now = Uniform(self._root, "now")
        self._portals = [GunPortal(self._root, style, level) for style in "ab"]
        found = ((effect, level.of_type(kind)) for kind, effect in EFFECTS.items())
        self._elements = [effect(specs, level, self._root) for effect, specs in found if specs]
        self._beams = Beams(self._root)
        self._flashes = Flashes(self._root)
        self.set_options(options)

    def set_options(self, options: RenderOptions) -> None:
        self._flashes.set_options(options)
        for portal in self._portals:
            portal.set_options(options)
        for effect in self._elements:
            effect.set_options(options)

    def update(self, moment: Moment, events: Iterable[Event], first_person: bool) -> None:
        self._now.set(moment.time % _CLOCK_WRAP)
        shot: dict[str, Portal] = {
            portal.style: portal for portal in moment.portals if portal.style != "gate"
        }
        for gun_portal in self._portals:
            gun_portal.update(moment, shot, first_person)
        for effect in self._elements:
            effect.update(moment)
        self._beams.update(moment.beams)
        self._flashes.update(moment, events)

    def destroy(self) -> None:
        self._root.remove_node()
