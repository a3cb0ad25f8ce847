"""Frees a prop that Bullet cannot: with a corner hooked behind a thin wall, or squeezed under a bridge."""

from itertools import product

from game.sim.collision.physics import meet
from game.sim.collision.space import Space
from game.sim.elements.stage import Stops
from game.sim.props.prop import Prop
from game.sim.units import EVERY_WAY

LOOK_TICKS = 12
REST_LOOKS = 10  # After a search that found no room.
LODGED, FREE = 0.2, 0.05  # Depths, in radii.
STEPS = (0.4, 0.8, 1.4, 2.2, 3.5)


def look_after(prop: Prop, space: Space) -> None:
    """Call every LOOK_TICKS. A prop that is deep in something twice running goes to the nearest room."""
    deep = _depth(prop, space) > LODGED * prop.radius
    prop.lodged_looks = prop.lodged_looks + 1 if deep else 0
    if prop.lodged_looks < 2:
        return
    start = prop.position
    for step, way in product(STEPS, EVERY_WAY):
        spot = start + way * (step * prop.radius)
        if space.physics.ray(start, spot, Stops.BRIDGES) is None:  # It may pass light, and nothing else.
            prop.position = spot
            prop.part.place(spot, prop.rotation)
            if _depth(prop, space) < FREE * prop.radius:
                prop.lodged_looks = 0
                break
    else:
        prop.position, prop.lodged_looks = start, -REST_LOOKS
    prop.enter()


def _depth(prop: Prop, space: Space) -> float:
    solids = (solid.part for solid in space.solids_near(prop.position, prop.bound))
    parts = [*space.walls_for(prop.part), *(part for part in solids if meet(part, prop.part))]
    return max((space.physics.deepest(prop.part, part)[0] for part in parts), default=0.0)
