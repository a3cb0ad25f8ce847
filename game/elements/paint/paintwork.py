"""The rules that all of a level's paint shares: its coats, and what they do to bodies and portals."""

import math
from enum import StrEnum, auto
from functools import cached_property
from typing import Annotated

from msgspec import Meta
from pyglm import glm
from pyglm.glm import vec3

from game.elements.paint import prop_motion
from game.elements.paint.coats import Coats
from game.elements.paint.drops import Drop, Splash
from game.elements.paint.kinds import Paint
from game.elements.paint.limewash import Limewash
from game.elements.paint.splashes import Splashes
from game.elements.paint.tiles import decode
from game.messages import _
from game.sim.element_state import State
from game.sim.elements.element import Element, shared_key
from game.sim.elements.element_context import MovingBody
from game.sim.events import Event
from game.sim.flow import Flow
from game.sim.player.locomotion import WALK_SPEED
from game.sim.traction import Traction

KEY = shared_key("paint")
MOST_TILES = 20_000

RESIN = Traction(jump=2.0)
QUICKSILVER = Traction(speed=3.0, grip=0.3)
LINGER_TICKS = 24  # Speed lasts this long beyond quicksilver: over a joint, or up to a portal.
SPRING_TICKS = 12  # A jump is a high one for this long after resin, which is as long as a late jump works.
BOUNCES_BEFORE_HINT = 3


class PaintEvent(StrEnum):
    POURING = auto()  # Subject, here and down to SPLASH: the paint.
    DRY = auto()
    SPLASH = auto()
    BOUNCE = auto()  # Subject: "player" or the prop's type.
    SLIDE = auto()  # The player has stepped onto quicksilver.


class PaintworkState(State):
    coats: Annotated[tuple[str, ...], Meta(max_length=MOST_TILES)] = ()  # A text for each tile.
    slick_ticks: Annotated[int, Meta(ge=0, le=LINGER_TICKS)] = 0
    spring_ticks: Annotated[int, Meta(ge=0, le=SPRING_TICKS)] = 0
    bounces: Annotated[int, Meta(ge=0, le=BOUNCES_BEFORE_HINT)] = 0  # Off floors, since they last stood.

    def __post_init__(self) -> None:
        try:
            for text in self.coats:
                decode(text)
        except ValueError as error:
            raise ValueError(f"{error} - at `$.coats`") from None


class Paintwork(Element):
    state: PaintworkState

    def setup(self) -> None:
        self._lay(None)

    def restored(self) -> None:
        self._lay(self.state.coats)

    @property
    def coats(self) -> Coats:
        return self._coats

    def flow_for(self, drop: Drop) -> Flow | None:
        """Where flows cross, it keeps to the one that it is moving with."""
        flows = [flow for element in self._flowing if (flow := element.flow_at(drop.position))]
        if len(flows) < 2:
            return flows[0] if flows else None
        return min(flows, key=lambda flow: glm.distance(flow.velocity, drop.velocity))

    def splash(self, splash: Splash, paint: Paint) -> None:
        radius = paint.splash_radius * splash.scale
        self._splashes.splash(splash.position, splash.normal, radius, paint)

    def apply_forces(self) -> None:
        for prop in self.context.props:
            prop.set_grip(prop_motion.grip(prop, self.context, self._coats))
            if prop_motion.bounce(prop, self.context, self._coats):
                self.context.emit(Event(PaintEvent.BOUNCE, prop.position, prop.type))

    def traction(self, feet: vec3, ground: MovingBody | None) -> Traction | None:
        state, player = self.state, self.context.player
        if state.slick_ticks == LINGER_TICKS:
            return QUICKSILVER
        traction = RESIN if state.spring_ticks else None
        if state.slick_ticks:  # It keeps a speed, and adds none.
            pace = glm.length(player.velocity.xy) / (WALK_SPEED * player.scale)
            return (traction or Traction())._replace(speed=min(max(pace, 1.0), QUICKSILVER.speed))
        return traction

    def rebounds(self, point: vec3, normal: vec3) -> bool:
        if self._coats.at(point, normal) is not Paint.RESIN:
            return False
        if normal.z > math.sqrt(0.5):
            self.state.spring_ticks = SPRING_TICKS
            self.state.bounces = min(self.state.bounces + 1, BOUNCES_BEFORE_HINT)
        self.context.emit(Event(PaintEvent.BOUNCE, point, "player"))
        return True

    def prompt(self) -> str:
        stuck = self.state.bounces == BOUNCES_BEFORE_HINT
        return _("Hold {back} as you land to stop bouncing") if stuck else ""

    def step(self) -> None:
        self._feel_floor()
        self.state.coats = self._coats.saved()
        if changed := [layer for layer in self._coats.layers if layer.limewash_gained or layer.limewash_lost]:
            self.context.set_portal_coating(
                Limewash(self._coats), any(each.limewash_lost for each in changed)
            )
            for layer in changed:
                layer.limewash_gained = layer.limewash_lost = False

    @cached_property
    def _flowing(self) -> list[Element]:
        return [each for each in self.wiring.elements.values() if type(each).flow_at is not Element.flow_at]

    def _lay(self, saved: tuple[str, ...] | None) -> None:
        self._coats = Coats(self.wiring.level, self.context.parts, saved)
        self._splashes = Splashes(self.context, self._coats)
        self.state.coats = self._coats.saved()
        self.context.set_portal_coating(Limewash(self._coats))

    def _feel_floor(self) -> None:
        state, floor = self.state, self.context.underfoot()
        paint = floor and self._coats.under(floor)
        if paint is Paint.QUICKSILVER and not state.slick_ticks:
            self.context.emit(Event(PaintEvent.SLIDE, self.context.player.position, "player"))
        state.slick_ticks = LINGER_TICKS if paint is Paint.QUICKSILVER else max(state.slick_ticks - 1, 0)
        state.spring_ticks = SPRING_TICKS if paint is Paint.RESIN else max(state.spring_ticks - 1, 0)
        if floor:
            state.bounces = 0
