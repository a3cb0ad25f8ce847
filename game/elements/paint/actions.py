from collections.abc import Iterator

from game.elements.paint.kinds import Paint
from game.elements.paint.rules import Nozzle
from game.sim.elements.affordances import Affordance, Outlet, Plaster, Unplanned
from game.sim.elements.element import Element, muzzle

EFFECTS = "bouncing or running on paint, and portals on limewash that has stopped flowing"


def nozzle_offers(nozzle: Nozzle) -> Iterator[Affordance]:
    if nozzle.active:
        mouth = muzzle(nozzle.spec, 0.02)
        yield Outlet(mouth.position, mouth.forward * nozzle.spec.number("speed"))
    if nozzle.paint is Paint.LIMEWASH and nozzle.state.splashes:
        splash = nozzle.state.splashes[-1]
        yield Plaster(splash.position, splash.normal)
    yield Unplanned(EFFECTS)


def patch_offers(patch: Element) -> Iterator[Affordance]:
    yield Unplanned(EFFECTS)


AFFORDANCES = {"nozzle": nozzle_offers, "paint": patch_offers}
