"""The soak's arena that has every element at once. The benchmark times it too."""

from game.bench.arena import Arena
from game.bench.soak_carriers import comet_fault
from game.bench.soak_panels import panel_fault
from game.sim.world import World


def everything() -> Arena:
    """One of each under a glass roof, all running, and near enough to get in one another's way."""
    arena = Arena("everything", rule=_fault)
    arena.room((-10, -10, 0), (10, 10, 8), omit=("+z",))
    arena.builder.quad((-10, -10, 8), (-10, 10, 8), (10, 10, 8), (10, -10, 8), "glass")
    arena.builder.light("sun", direction=(0.2, 0.6, -1))
    place = arena.builder.element
    place("@chamber", title="Everything")
    place("@spawn", (0, -4, 0))
    place("@lens", (0, -3.1, 0))
    place("@not tick", (0, 0, 7), inputs="tock")
    place("@delay tock", (1, 0, 7), inputs="tick", seconds=6.0)

    place("@sundial tock", (-8, -8, 0))
    place("@suncatcher sun", (-9.9, 4, 0.45), yaw=-90)
    place("@mirror", (-5, 4, 0.3), yaw=90)
    place("@gate size", (0, 10, 2.5), yaw=180, scale=(2, 2, 2))
    place("@gate size", (10, -7, 1.25), yaw=90)

    place("@tractor", (-10, 0, 1.6), yaw=-90, reverse="tock")
    place("@fan", (5, 0, 0), reach=5.0)
    place("@comet", (-10, -5, 5), yaw=-80, pitch=-5, refill=True)
    place("@cradle caught", (10, 6, 5), yaw=90)
    place("@sentry", (8, 8, 0.55), yaw=100, returns=True)
    place("@panel", (-6, 9.8, 1.6), yaw=180, motion="slide", distance=4.0, speed=1.0)
    place("@panel", (6, -3.5, 1.5), motion="flip", hinge="left", speed=1.0)

    place("@nozzle", (-3, 0, 8), pitch=-90, paint="resin")
    place("@nozzle tick", (3, -10, 5), paint="quicksilver", speed=6.0)
    place("@nozzle tock", (2, 5, 8), pitch=-90, paint="water")
    place("@paint", (-4, -7, 0), paint="limewash")

    place("@laser", (-10, 7, 0.45), yaw=-90)
    place("@bridge sun", (4, -10, 3))
    place("@field", (8, 3, 0), scale=(2, 1, 1))
    place("@button both", (-2, 3, 0), accepts="ball")
    place("@trigger both", (2, -6, 0), senses="any")
    place("@all both")
    place("@door both", (-6, -3, 0))
    place("@lamp both", (-2, -10, 3))
    place("@sound caught", (0, 0, 5), sound="bell")
    place("@wall tick", (3, 3, 0))
    arena.props((-1, 0, 0.3), (1, 1, 0.25), (2, -2, 0.3))
    return arena


def _fault(arena: Arena, world: World) -> str | None:
    return comet_fault(arena, world) or panel_fault(arena, world)
