"""The soak's arena for fans, tractor beams and comets, and the rule that comets keep."""

from game.bench.arena import Arena
from game.elements.comet.rules import LauncherState
from game.sim.world import World


def wind_tunnel() -> Arena:
    """Winds and beams that cross, reverse, end in corners and pass a resizing gate, among comets."""
    arena = Arena("wind_tunnel", rule=comet_fault)
    arena.room((-7, -7, 0), (7, 7, 7))
    arena.block((3, 3, 1.5), (0.02, 2.5, 3), yaw=20)
    arena.block((-4.5, 4.5, 5), (3, 4, 0.3), pitch=35)
    place = arena.builder.element
    place("@not tick", (0, 0, 6), inputs="tock")
    place("@delay tock", (1, 0, 6), inputs="tick", seconds=5.0)
    place("@fan", (2.5, -2.5, 0), reach=8.0)
    place("@fan tock", (7, 5.5, 1.2), yaw=90, pitch=-90, reach=9.0)
    place("@tractor", (-2, -7, 1.3), reverse="tock")
    place("@tractor", (-7, 1, 1.6), yaw=-90)
    place("@tractor tick", (-4.5, 4.5, 0), pitch=90)
    place("@tractor", (4, -4, 7), pitch=-90, reverse="tock")
    place("@tractor tock", (-4, -4, 1), yaw=135)
    place("@gate hop", (-2, -3.5, 1.25), yaw=180)
    place("@gate hop", (-2, 2.5, 1.25))
    place("@gate size", (-2, 7, 1.25), yaw=180)
    place("@gate size", (7, -2, 2.5), yaw=90, scale=(2, 2, 2))
    place("@comet", (-7, -2, 4.5), yaw=-70, pitch=-10, speed=12.0, seconds=8.0, refill=True)
    place("@comet", (0, 7, 3.5), yaw=170, refill=True)
    place("@cradle", (2, -7, 3.5))
    arena.props((-2, 4.5, 0.3), (1, 1, 0.25), (2.5, -2.5, 0.6), (-4.5, 4.5, 1), (4, 5.5, 0.25))
    place("@chamber", sized_portals=True)
    place("@spawn", (-2, -5.5, 0))
    return arena


def comet_fault(arena: Arena, world: World) -> str | None:
    for state in world.elements.states().values():
        if isinstance(state, LauncherState) and state.comet and arena.room_of(state.comet.position) is None:
            return f"a comet is outside the level or in a solid at {tuple(state.comet.position)}"
    return None
