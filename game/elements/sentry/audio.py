"""A sentry's sounds. Its warning is a bell, and then pips that climb a scale."""

from game.elements.sentry.rules import PIPS, SentryEvent
from game.messages import N_
from game.sim.events import EventKind
from game.sound.cues import Cue, Cues, coming_and_going, switching

_SEMITONES = (0, 2, 4, 7, 9)
_NEARLY = N_("The sentry nearly has you in focus")

CUES: Cues = {
    **switching("sentry", N_("A sentry wakes"), N_("The sentry sleeps")),
    **coming_and_going("sentry", N_("A sentry appears"), N_("The sentry dissolves")),
    SentryEvent.SPOTTED: Cue("sentry_spots", 0.55, N_("A sentry has seen you"), 8),
    SentryEvent.NOTICED: Cue("sentry_on", 0.3, N_("A sentry watches you"), 8),
    **{
        (SentryEvent.FOCUSING, str(pip)): Cue(
            "sentry_pip", 0.3 + 0.05 * pip, _NEARLY if pip == PIPS - 2 else "", 8, rate=2 ** (semitones / 12)
        )
        for pip, semitones in zip(range(1, PIPS), _SEMITONES, strict=True)
    },
    SentryEvent.LOST_SIGHT: Cue("sentry_loses", 0.3, N_("The sentry loses sight of you")),
    SentryEvent.TOPPLED: Cue("sentry_topples", 0.5, N_("The sentry topples"), 6),
    (EventKind.DIE, "sentry"): Cue("die_sentry", 0.55, N_("The sentry sends you back")),
}
