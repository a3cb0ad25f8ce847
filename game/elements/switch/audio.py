"""A pedestal switch's sounds."""

from game.messages import N_
from game.sim.events import EventKind
from game.sound.cues import Cue, switching

CUES = {
    **switching("switch", N_("Switch clicks on"), N_("Switch clicks off")),
    EventKind.TIMER_TICK: Cue("tick", 0.35, N_("Timer ticks"), 12),
}
