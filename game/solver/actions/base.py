"""A route is a list of steps. Each is an action, which is planned on the model and performed in the world."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import ClassVar

from game.solver import names
from game.solver.facts import Fact, moved_prop_fact, place_facts, prop_zone
from game.solver.pilot import Pilot
from game.solver.plaster import Site
from game.solver.situation import Situation
from game.solver.skills.handling import prop_called
from game.solver.terrain import Region


@dataclass(frozen=True)
class Action:
    moves_portals: ClassVar[bool] = False
    fatal: ClassVar[bool] = False

    def perform(self, pilot: Pilot) -> None:
        """Raises Failed."""
        raise NotImplementedError

    def describe(self, pilot: Pilot) -> str:
        """One sentence, asked for just before it is performed."""
        raise NotImplementedError


@dataclass(frozen=True)
class Move(Action):
    """An action that takes the player somewhere else."""

    carrying: int | None  # A prop's id.

    def with_prop(self, pilot: Pilot) -> str:
        return f" with the {names.label(prop_called(pilot, self.carrying).type)}" if self.carrying else ""


@dataclass(frozen=True)
class Step:
    action: Action
    variant: int = 0  # 0 is as planned, and any other seeds small changes.
    # Where to leave a portal for later: shot beforehand, or in flight if the action needs both portals.
    leaving: Site | None = None


@dataclass(frozen=True)
class Proposal:
    action: Action
    gains: tuple[Fact, ...]  # What it should make true.
    effort: float = 0.0  # 1 is about as much as a fling is harder than a walk.
    patches: tuple[int, ...] = ()  # The plaster that it needs.
    keeps: int | None = None  # The patch on which it leaves a portal behind.
    leaving: Site | None = None  # As for a Step.


def to_region(
    now: Situation, move: Move, region: Region, effort: float, **rest: object
) -> Iterator[Proposal]:
    """The move empty-handed, and with each prop."""
    effort += region.dullness
    plain = replace(Proposal(move, place_facts(region), effort), **rest)  # type: ignore[arg-type]
    yield plain
    for prop in now.props_at_hand:
        gain = moved_prop_fact(now, prop, prop_zone(now, region.middle))
        yield replace(
            plain,
            action=replace(move, carrying=prop.id),
            gains=(gain,),
            effort=effort + 0.2 + region.dullness,
        )
