"""A sentry watches while it stands. Whom it holds in focus for long enough, it sends back."""

from collections.abc import Sequence
from enum import StrEnum, auto
from functools import cached_property
from typing import Annotated

from msgspec import field
from pyglm import glm
from pyglm.glm import vec3

from game.elements.sentry import gaze, toppling
from game.elements.sentry.sight import CHEST, Sight, is_upright
from game.geometry.pose import FORWARD, UP, Pose
from game.sim.command import TICK
from game.sim.element_state import DERIVED, Fraction, State, Threat
from game.sim.elements.element import Element, Phase, toward
from game.sim.elements.element_context import Stops, Trace
from game.sim.events import Event
from game.sim.moment import Beam, Portal
from game.sim.props.prop import PropKind
from game.sim.stored import Count, Seconds

WAKE_SECONDS = 0.5
NEARLY_AWAKE = 0.96  # As a level starts, so that the first tick's bridges are in place before it looks.
ALERT_SECONDS = 0.25  # Its alarm outlasts its sight by this much, so that a railing does not rattle a door.
TURN_RATE = 14.0  # Per second. Only the model turns: all of its field is watched at once.
PIPS = 6
STAYING = 0.1  # A player who is this near to where they came back has not moved.
WARNING_DISTANCE = 2.0  # The warning sounds from this far toward the sentry, however far off that is.


class SentryEvent(StrEnum):
    SPOTTED = auto()
    NOTICED = auto()  # By one that will do no harm.
    FOCUSING = auto()  # Subject: the number of the pip, from 1.
    LOST_SIGHT = auto()
    TOPPLED = auto()


class SentryState(State):
    awake: Fraction = 0.0  # It sees only at 1.
    focus: Fraction = 0.0  # It harms at 1.
    alert: Seconds = 0.0  # Until its alarm stops.
    aim: vec3 = field(default_factory=lambda: vec3(FORWARD))  # Of the telescope, on its tripod.
    deaths: Count = 0  # The player's, to tell when they have come back.
    spared_at: vec3 | None = None  # Where they came back, until they are both away from there and unseen.
    tipping: Seconds = 0.0  # For how much longer a knock turns it over,
    tipping_way: vec3 = field(default_factory=vec3)  # and toward where.
    prop_id: Annotated[int, DERIVED] = 0
    seen_from: Annotated[vec3 | None, DERIVED] = None  # The way from the player to it, or to the last portal.

    @property
    def threat(self) -> Threat | None:
        return Threat(self.seen_from, self.focus) if self.seen_from is not None and self.focus else None


class Sentry(Element):
    state: SentryState
    phase = Phase.SHINE

    def setup(self) -> None:
        self._approaches: list[toppling.Approach] = []
        self._sight: tuple[Pose, Sequence[Portal], Sight] | None = None
        self.restored()
        self.state.awake = NEARLY_AWAKE * self._can_watch()

    def restored(self) -> None:
        self._prop = self.context.prop_of(self.spec)
        if self._prop:
            self._prop.returns = self.spec.flag("returns")
            self.state.prop_id = self._prop.id
        self._look()
        self._send_alarm()

    def apply_forces(self) -> None:
        prop, state = self._prop, self.state
        self._approaches = []
        if prop is None or prop not in self.context.props:
            state.tipping = 0.0
        elif state.tipping:
            state.tipping = max(state.tipping - TICK, 0.0) if toppling.tip(prop, state.tipping_way) else 0.0
        elif not prop.held and is_upright(self._body()):
            self._approaches = list(toppling.approaches(prop, self.context))

    def step(self) -> None:
        state, prop = self.state, self._prop
        if prop and (knock := next((each for each in self._approaches if each.struck), None)):
            state.tipping, state.tipping_way = (
                toppling.SECONDS * prop.scale**0.5,
                toppling.way_to_fall(prop, knock, self.context),
            )
        self.turn(self._can_watch())
        state.awake = toward(state.awake, float(self.active), TICK / WAKE_SECONDS)
        self._look()
        self._spare_after_respawn()
        self._focus()
        self._send_alarm()
        wanted = self._to_player() if self._line else FORWARD
        near = glm.distance(state.aim, wanted) < 1e-3
        state.aim = wanted if near else glm.mix(state.aim, wanted, TURN_RATE * TICK)
        if state.focus == 1:
            self.context.kill_player(self.spec.type)
            state.focus = 0.0
            self._look()

    def emit(self, kind: StrEnum, subject: str = "") -> None:
        """Turning on and off is heard where it stands now, and not once it has gone."""
        if self._prop and self._prop in self.context.props:
            fell = not self._prop.held and (self.state.tipping or not is_upright(self._body()))
            self.context.emit(
                Event(SentryEvent.TOPPLED if fell else kind, self._prop.position, self.spec.type)
            )

    @cached_property
    def beams(self) -> Sequence[Beam]:  # type: ignore[override]
        """Cast when the picture asks, since the rules need none of them."""
        state = self.state
        beams: list[Beam] = []
        if not self.active:
            return beams
        lens, reach = self._current_sight().lens, self.spec.number("reach")
        for kind, start in gaze.fan(lens, self.spec.number("angle") * state.awake):
            trace = self.context.trace(start, Stops.SIGHT, self._prop, reach * lens.scale)
            beams += gaze.beams_along(trace, kind, reach, 1.0, gaze.FAINTEST)
        for opening, start in self._current_sight().rims() if state.awake == 1 else ():
            # A portal may lie between two rays, and what is seen through it needs edges of its own.
            trace = self.context.trace(start, Stops.SIGHT, self._prop, reach * lens.scale)
            if trace.portals and trace.portals[0].opening == opening:
                beams += list(gaze.beams_along(trace, "gaze_edge", reach, 1.0, gaze.FAINTEST))[1:]
        if self._line and state.focus:
            length = sum(length / pose.scale for pose, length in self._line.legs)
            beams += gaze.beams_along(self._line, "focus", length, state.focus / 2, state.focus)
        return beams

    def _body(self) -> Pose:
        assert self._prop
        return Pose(self._prop.position, self._prop.rotation, self._prop.scale)

    def _can_watch(self) -> bool:
        prop = self._prop
        if prop is None or prop not in self.context.props or prop.held or self.state.tipping:
            return False
        return is_upright(self._body()) and self.powered()

    def _current_sight(self) -> Sight:
        """Kept while neither it nor a portal moves."""
        body, portals = self._body(), self.context.portals
        if self._sight is None or self._sight[:2] != (body, portals):
            links = [(portal.opening, portal.through) for portal in portals if portal.through]
            self._sight = body, portals, Sight(self.spec, body, links)
        return self._sight[2]

    def _look(self) -> None:
        vars(self).pop("beams", None)
        self._line = self._line_to_player() if self._prop and self.active and self.state.awake == 1 else None
        self.state.seen_from = -self._line.legs[-1][0].forward if self._line else None

    def _line_to_player(self) -> Trace | None:
        player = self.context.player
        for line in self._current_sight().lines_to(player.position + UP * CHEST * player.scale):
            trace = self.context.trace(line.start, Stops.SIGHT, self._prop, line.length)
            entered = [portal.opening for portal in trace.portals]
            if not trace.struck and entered == [opening for opening, _ in line.route]:
                return trace
        return None

    def _to_player(self) -> vec3:
        assert self._line and self._prop
        return glm.conjugate(self._prop.rotation) * self._line.legs[0][0].forward

    def _spare_after_respawn(self) -> None:
        state, player = self.state, self.context.player
        if state.deaths != self.context.deaths:
            state.deaths, state.spared_at = self.context.deaths, vec3(player.position)
        elif state.spared_at is not None:
            moved = glm.distance(state.spared_at.xy, player.position.xy) > STAYING * player.scale
            if moved and not self._line and not state.alert:
                state.spared_at = None

    def _focus(self) -> None:
        state, before = self.state, self.state.focus
        harms = state.spared_at is None and not self.spec.flag("harmless")
        if self._line and not state.alert:
            self._warn(SentryEvent.SPOTTED if harms else SentryEvent.NOTICED)
        state.focus = toward(before, 1.0, TICK / self.spec.number("seconds")) if self._line and harms else 0.0
        if int(before * PIPS) < (pip := int(state.focus * PIPS)) < PIPS:
            self._warn(SentryEvent.FOCUSING, str(pip))
        was_alert = state.alert
        state.alert = ALERT_SECONDS if self._line else max(state.alert - TICK, 0.0)
        if was_alert and not state.alert and harms and self.active:
            self._warn(SentryEvent.LOST_SIGHT)

    def _warn(self, kind: SentryEvent, subject: str = "") -> None:
        player, way = self.context.player, self.state.seen_from
        gone = min(self._line.legs[-1][1], WARNING_DISTANCE * player.scale) if self._line else 0.0
        place = player.position + UP * CHEST * player.scale + (vec3() if way is None else way * gone * 0.9)
        self.context.emit(Event(kind, place, subject))

    def _send_alarm(self) -> None:
        for word in self.spec.signals("alarm"):
            self.signals.send(word, self.spec.key, self.state.alert > 0)


RULES = {"sentry": Sentry}
PROPS = {
    "sentry": PropKind(
        radius=0.3,
        mass=15.0,
        round=False,
        friction=0.65,
        bounce=0.1,
        spin_damping=0.1,
        aimed=True,
        height=1.1,
    )
}
