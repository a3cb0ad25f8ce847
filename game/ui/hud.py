"""What is drawn over play: the crosshair and the level's prompts. It animates by simulation time only."""

from collections.abc import Collection, Iterable

from panda3d.core import GraphicsOutput

from game.render.fonts import fill_colours
from game.render.options import RenderOptions
from game.render.palette import from_linear
from game.sim.events import Event, EventKind
from game.sim.moment import Moment
from game.ui import ornaments, sizes, threats
from game.ui.bindings import default_key_names
from game.ui.canvas import Canvas, Rect
from game.ui.theme import CORAL, IVORY, NIGHT, ease, faded

SORT = 60

_PULSE_SECONDS = 0.3
_RETURN_SECONDS = 0.7
_SIZE_NAME_SECONDS = 1.6
_RING_SCALES = {None: 1.0, 0.5: 0.62, 1.0: 1.0, 2.0: 1.6}  # By the size of the next shots.
_PULSES = (
    EventKind.PORTAL_OPENED,
    EventKind.SHOT_REFUSED,
    EventKind.NOTHING_TO_USE,
    EventKind.RESPAWN,
    EventKind.SIZE_CHOSEN,
)


class Hud:
    def __init__(self, output: GraphicsOutput) -> None:
        self.options = RenderOptions(key_names=default_key_names())  # For its colours and key names.
        self._canvas = Canvas(output, SORT)
        self._latest: dict[tuple[str, str], float] = {}

    def update(self, moment: Moment, events: Iterable[Event], can_place: bool | Collection[str]) -> None:
        """`can_place` is the portals that a shot would open. True stands for both."""
        if not isinstance(can_place, Collection):
            can_place = ("a", "b") if can_place else ()
        for event in events:
            if event.kind in _PULSES:
                portal = event.subject if event.subject in ("a", "b") else ""
                self._latest[event.kind, portal] = moment.time
        canvas = self._canvas
        with canvas.frame():
            canvas.fill(
                canvas.screen, faded(NIGHT, self._pulse(moment, EventKind.RESPAWN, "", _RETURN_SECONDS))
            )
            if coming := [threat for state in moment.states.values() if (threat := state.threat)]:
                threats.draw(canvas, moment.eye, coming)
            self._crosshair(moment, can_place)
            self._sizes(moment)
            if moment.prompt.strip():
                names = self.options.key_names
                ornaments.banner(canvas, canvas.height - 110, fill_colours(moment.prompt, names), names)

    def hide(self) -> None:
        """Until the next update."""
        self._latest.clear()
        with self._canvas.frame():
            pass

    def destroy(self) -> None:
        self._canvas.destroy()

    def _pulse(self, moment: Moment, kind: EventKind, subject: str, seconds: float = _PULSE_SECONDS) -> float:
        """1 as it happens, falling to 0."""
        age = moment.time - self._latest.get((kind, subject), -seconds)
        return ease(1 - age / seconds) if age >= 0 else 0.0

    def _sizes(self, moment: Moment) -> None:
        hands, (x, y) = moment.hands, self._canvas.screen.centre
        named = min(3 * self._pulse(moment, EventKind.SIZE_CHOSEN, "", _SIZE_NAME_SECONDS), 1.0)
        if hands.size and hands.gun != "none" and (named or not hands.carrying):
            sizes.draw_choice(self._canvas, x, y + 68, hands.size, named)
        if hands.misfit:
            sizes.draw_misfit(self._canvas, x, y + 132, hands.misfit)

    def _crosshair(self, moment: Moment, can_place: Collection[str]) -> None:
        """Half a ring for each portal: bold while it is open, and dim where it would not go."""
        canvas, hands = self._canvas, moment.hands
        x, y = canvas.screen.centre
        armed = hands.gun != "none" and not hands.carrying
        shade = faded(NIGHT, 0.7)
        if armed and not can_place:
            for ink, stroke in ((shade, 3.2), (IVORY, 1.3)):
                canvas.line((x - 3, y - 3), (x + 3, y + 3), ink, stroke)
                canvas.line((x - 3, y + 3), (x + 3, y - 3), ink, stroke)
        else:
            nothing = self._pulse(moment, EventKind.NOTHING_TO_USE, "")
            canvas.shape(Rect.around(x, y, 6, 6), shade)
            canvas.shape(Rect.around(x, y, 4, 4), CORAL if nothing else IVORY)
        if not armed:
            return
        open_portals = {portal.style for portal in moment.portals}
        halves = (("a", self.options.colour_a, 0.75, 0), ("b", self.options.colour_b, 0.25, 5))
        scale = _RING_SCALES[hands.size]
        dim = 0.3 if can_place else 0.65  # Dimmer when no cross is drawn, as it is then the only cue.
        for name, colour, middle, beads in halves if hands.gun == "both" else halves[:1]:
            with canvas.fading(1.0 if name in can_place else dim):
                refused = self._pulse(moment, EventKind.SHOT_REFUSED, name)
                stroke = 4.6 if name in open_portals else 1.9
                swell = 6 * self._pulse(moment, EventKind.PORTAL_OPENED, name) - 4 * refused
                ring = Rect.around(x, y, 28 * scale, 42 * scale).grown(stroke + swell)
                ink = CORAL if refused else from_linear(colour)
                canvas.shape(ring.grown(1), shade, stroke=stroke + 2, arc=(middle, 0.435))
                canvas.shape(ring, ink, stroke=stroke, arc=(middle, 0.42), beads=beads)
