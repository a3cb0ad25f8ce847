"""What a search has found so far."""

from __future__ import annotations

from dataclasses import dataclass, field

from game.solver.facts import Fact, Summary
from game.solver.routes import Run
from game.solver.usage import Use


@dataclass(frozen=True)
class DeadEnd:
    run: Run  # How to get there.
    prop_type: str | None  # What is lost. None if it is the player who is stuck.
    trials: int  # That found no way on.


@dataclass
class Findings:
    solution: Run | None = None  # The author's own, which only the report reads.
    routes: list[Run] = field(default_factory=list)
    dead_ends: list[DeadEnd] = field(default_factory=list)
    exhausted: set[Use] = field(default_factory=set)  # The search for a route without it ran out of ideas.
    timed_out: bool = False
    trials: int = 0
    places: set[Fact] = field(default_factory=set)
    puzzles: set[frozenset[Fact]] = field(default_factory=set)
    patches: set[int] = field(default_factory=set)
    turned_on: set[str] = field(default_factory=set)

    @property
    def needed(self) -> frozenset[Use]:
        """What every route uses."""
        return frozenset.intersection(*(route.uses for route in self.routes)) if self.routes else frozenset()

    @property
    def best(self) -> Run | None:
        return max(self.routes, key=lambda route: (route.survived, -route.seconds), default=None)

    def skips(self, route: Run) -> frozenset[Use]:
        return self.solution.uses - route.uses if self.solution else frozenset()

    def add_route(self, run: Run) -> None:
        """Of two that use the same things, the shorter stays."""
        for number, route in enumerate(self.routes):
            if route.uses == run.uses:
                if (len(run.shots), len(run.steps)) < (len(route.shots), len(route.steps)):
                    self.routes[number] = run
                return
        self.routes.append(run)

    def add_dead_end(self, dead_end: DeadEnd) -> None:
        self.dead_ends.append(dead_end)

    def cover(self, summary: Summary) -> None:
        self.places.update(summary.place)
        self.puzzles.add(summary.puzzle)
        self.patches.update(summary.shootable)
        self.turned_on.update(str(fact[1]) for fact in summary.puzzle if fact[0] == "on")
