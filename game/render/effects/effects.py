"""All of a level's effects, kept in step with the moment."""

from collections.abc import Iterable

from panda3d.core import NodePath

from game.level.spec import LevelSpec
from game.render.effects.beams import Beams
from game.render.effects.fixtures import add_fixtures, add_gate_panes
from game.render.effects.flashes import Flashes
from game.render.effects.paint import Dial, clouds
from game.render.effects.portals import GunPortal
from game.render.effects.signs import Sign
from game.render.effects.trails import Trails
from game.render.nodes import set_shown
from game.render.options import RenderOptions
from game.sim.events import Event
from game.sim.moment import Fixture, Moment, Portal

_CLOCK_WRAP = 3600.0  # Shaders have single precision, in which motion would grow jerky after hours.
_OFF = Fixture()


class Effects:
    def __init__(self, level: LevelSpec, parent: NodePath, options: RenderOptions) -> None:
        self._root = parent.attach_new_node("effects")
        self._root.set_shader_input("clouds", clouds())
        self._now = Dial(self._root, "now")
        self._portals = [GunPortal(self._root, style) for style in "ab"]
        self._gate_panes = add_gate_panes(level, self._root)
        self._followers = list(add_fixtures(level, self._root))
        self._signs = [Sign(element, self._root) for element in level.of_type("sign")]
        self._trails = Trails(level, self._root)
        self._beams = Beams(self._root)
        self._flashes = Flashes(self._root)
        self._key_names: dict[str, str] | None = None
        self.set_options(options)

    def set_options(self, options: RenderOptions) -> None:
        self._sees_through = options.depth > 0
        self._flashes.set_options(options)
        for portal in self._portals:
            portal.set_options(options)
        if options.key_names != self._key_names:
            self._key_names = dict(options.key_names)
            for sign in self._signs:
                sign.write(options.key_names)

    def update(self, moment: Moment, events: Iterable[Event], first_person: bool) -> None:
        self._now.set(moment.time % _CLOCK_WRAP)
        shot: dict[str, Portal] = {
            portal.style: portal for portal in moment.portals if portal.style != "gate"
        }
        for gun_portal in self._portals:
            gun_portal.update(moment, shot, first_person)
        linked = {portal.name for portal in moment.portals if portal.exit and self._sees_through}
        for name, pane in self._gate_panes.items():
            set_shown(pane, name not in linked)
        for key, follow in self._followers:
            follow(moment.fixtures.get(key, _OFF))
        self._trails.update(moment.fixtures, shot)
        self._beams.update(moment.beams)
        self._flashes.update(moment, events)

    def destroy(self) -> None:
        self._root.remove_node()
