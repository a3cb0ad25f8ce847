"""The models of a level's elements, each touched only when its state changes."""

from game.level.spec import LevelSpec
from game.render.figures.machines import MACHINES
from game.render.figures.rooms import Rooms
from game.render.look.wardrobe import Wardrobe
from game.render.options import RenderOptions
from game.sim.moment import Fixture, Moment

AT_REST = Fixture()


class Fixtures:
    def __init__(self, level: LevelSpec, wardrobe: Wardrobe, rooms: Rooms, options: RenderOptions) -> None:
        self._machines = {
            spec.key: MACHINES[spec.type](spec, wardrobe, options)
            for spec in level.of_type(*MACHINES)
            if spec.properties.get("framed", True)
        }
        self._restless = [machine for machine in self._machines.values() if machine.restless]
        self._shown: dict[str, Fixture] = {}
        for machine in self._machines.values():
            first, *others = rooms.showing(machine.seen_from())
            machine.root.reparent_to(first)
            for room in others:
                machine.root.instance_to(room)

    def update(self, moment: Moment) -> None:
        for key, machine in self._machines.items():
            state, shown = moment.fixtures.get(key, AT_REST), self._shown.get(key)
            if state is not shown and state != shown:
                self._shown[key] = state
                machine.show(state)
        for machine in self._restless:
            machine.animate(moment.time)

    def set_options(self, options: RenderOptions) -> None:
        for machine in self._machines.values():
            machine.options = options
        self._shown.clear()
