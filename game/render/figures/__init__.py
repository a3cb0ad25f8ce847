"""Everything modelled that moves or lights up: props, fixtures, the player's figure and the gun."""

from collections.abc import Mapping, Sequence

from panda3d.core import NodePath

from game.level.spec import LevelSpec
from game.render.figures.avatar import Avatar
from game.render.figures.fixtures import Fixtures
from game.render.figures.held_gun import HeldGun
from game.render.figures.props import Props
from game.render.figures.rooms import Rooms
from game.render.look.wardrobe import Wardrobe
from game.render.options import RenderOptions
from game.sim.events import Event
from game.sim.moment import Moment

LONGEST_FRAME = 0.5  # After a longer gap, or a step back in time, animations start afresh.


class Figures:
    def __init__(
        self,
        level: LevelSpec,
        wardrobe: Wardrobe,
        parent: NodePath,
        viewmodel: NodePath,
        options: RenderOptions,
        cell_roots: Mapping[int, NodePath] | None = None,
    ) -> None:
        self._options = options
        self._time: float | None = None
        self._rooms = Rooms(level, parent, cell_roots or {})
        self._fixtures = Fixtures(level, wardrobe, self._rooms, options)
        self._props = Props(wardrobe, self._rooms)
        self._avatar = Avatar(wardrobe, self._rooms.everywhere)
        self._gun = HeldGun(wardrobe, viewmodel)

    def update(self, moment: Moment, events: Sequence[Event], first_person: bool) -> None:
        elapsed = None if self._time is None else moment.time - self._time
        if elapsed is not None and not 0 <= elapsed <= LONGEST_FRAME:
            elapsed = None
        self._time = moment.time
        self._fixtures.update(moment)
        self._props.update(moment, events, self._options.clones)
        self._avatar.update(moment, elapsed, self._options, first_person)
        self._gun.update(moment, events, elapsed, self._options, first_person)

    def set_options(self, options: RenderOptions) -> None:
        self._options = options
        self._fixtures.set_options(options)

    def destroy(self) -> None:
        self._rooms.destroy()
        self._gun.destroy()
