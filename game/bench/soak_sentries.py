"""The soak's arena for sentries, and the rule that they keep."""

from game.bench.arena import Arena
from game.elements.sentry.rules import SentryState
from game.sim.command import TICK_RATE
from game.sim.events import EventKind
from game.sim.world import World

SHORTEST_WARNING = TICK_RATE - 1


def watch_room() -> Arena:
    """Sentries of three sizes, one of which watches the spawn, with a gate, a field, a pool and a lift."""
    arena = Arena("watch_room", rule=SentryRule())
    arena.room((-7, -7, 0), (7, 7, 7))
    arena.block((2, 1, 1.25), (2.5, 0.05, 2.5), yaw=20)
    arena.block((5, -5.5, 0.9), (4, 3, 0.2))  # Too low for one to stand under.
    arena.block((-5, 5, 0.8), (3, 4, 0.3), pitch=25)
    place = arena.builder.element
    place("@sentry", (0, 5, 0.55), yaw=180, seconds=1.0, returns=True)
    place("@sentry", (-3, -3, 0.55), yaw=-60, angle=140.0, returns=True)
    place("@sentry seen", (4, 4, 1.1), yaw=120, size=2.0, invert=True, returns=True)
    place("@sentry", (2, -3, 0.3), size=0.5, reach=30.0, alarm="seen", returns=True)
    place("@sentry", (-1.5, 1, 0.55), yaw=90)
    place("@bridge seen", (-7, 2.5, 1.1), yaw=-90, roll=90)
    place("@gate size", (-2, -7, 1.25))
    place("@gate size", (7, 0, 2.5), yaw=90, scale=(2, 2, 2))
    place("@field", (-5.5, 0, 0), scale=(1.5, 1, 1))
    place("@liquid", (2, 6, 0.3))
    place("@platform", (-5.5, -5.5, 0.3), rise=4.0, pause=1.0)
    arena.props((1, -1, 0.3), (-1, -4, 0.25), (-3, -3, 4))
    place("@spawn", (0, -2, 0))
    return arena


class SentryRule:
    """None harms without a second's warning, nor twice a player who has not left where they came back."""

    def __init__(self) -> None:
        self.warned_ticks = 0
        self.came_back_at: tuple[float, float] | None = None

    def __call__(self, arena: Arena, world: World) -> str | None:
        here = world.player.position.x, world.player.position.y
        if any(event.kind is EventKind.DIE and event.subject == "sentry" for event in world.events):
            if self.warned_ticks < SHORTEST_WARNING:
                return f"a sentry harmed after a warning of {self.warned_ticks} ticks"
            if self.came_back_at:
                return "a sentry harmed a player who had not moved since they came back"
        if any(event.kind is EventKind.RESPAWN for event in world.events):
            self.came_back_at = here
        elif here != self.came_back_at:
            self.came_back_at = None
        states = world.elements.states().values()
        warned = any(isinstance(state, SentryState) and state.threat for state in states)
        self.warned_ticks = self.warned_ticks + 1 if warned else 0
        return None
