from collections.abc import Iterator

from game.elements.comet.rules import RELOAD_SECONDS, Cradle, Launcher
from game.sim.elements.affordances import Affordance, Stream, Target, Unplanned
from game.sim.elements.element import muzzle
from game.sim.elements.element_context import Stops


def launcher_offers(launcher: Launcher) -> Iterator[Affordance]:
    if launcher.active:
        seconds = launcher.state.life + RELOAD_SECONDS + launcher.spec.number("seconds")
        yield Stream("comet", muzzle(launcher.spec), Stops.BODIES, "target", seconds=seconds)
        yield Unplanned("comets that must bounce, or be dodged")


def cradle_offers(cradle: Cradle) -> Iterator[Affordance]:
    yield Target("comet", muzzle(cradle.spec))


AFFORDANCES = {"comet": launcher_offers, "cradle": cradle_offers}
