"""Which states look like dead ends, and what would show that they are not."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

from game.solver.facts import Fact, Summary


@dataclass(frozen=True)
class Trouble:
    """A prop that lies where it lies on no known route, out of reach; or the player in such a place."""

    fact: Fact

    @property
    def prop_type(self) -> str | None:
        return str(self.fact[1]) if self.fact[0] == "prop" else None

    def is_over(self, summary: Summary, on_routes: set[Fact]) -> bool:
        if self.prop_type:
            return self.fact not in summary.puzzle
        return not on_routes.isdisjoint(summary.place)


def troubles(summary: Summary, on_routes: set[Fact]) -> Iterator[Trouble]:
    """`on_routes` has every fact of every state from which the level has been finished."""
    if on_routes.isdisjoint(summary.place):
        yield Trouble(summary.place[0])
        return
    at_hand = {zone for _, zone, _ in summary.place}
    if len(at_hand) > 1 and any(fact[0] == "standing on" for fact in summary.puzzle):
        at_hand.clear()  # Stepping off may shut the way between them.
    for fact in sorted((fact for fact in summary.puzzle if fact[0] == "prop"), key=repr):
        if fact not in on_routes and fact[3] not in at_hand and not isinstance(fact[3], str):
            yield Trouble(fact)
