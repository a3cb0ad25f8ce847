"""Chooses what to try next: best-first, by how new the result should be and how easy the action is.

This is width-based search (Lipovetzky and Geffner). A fact that has never been true is worth most, then a
pair of facts that have never been true together, then a whole state that is new.
"""

from __future__ import annotations

import heapq
from collections import Counter
from collections.abc import Callable, Hashable, Iterable
from dataclasses import dataclass, field, replace
from itertools import combinations, count
from random import Random

from game.solver.actions import STAGES
from game.solver.actions.base import Move, Proposal, Step
from game.solver.facts import Fact, Summary
from game.solver.plaster import Site
from game.solver.trials import Outcome
from game.solver.usage import Use

NEW_FACT, NEW_PAIR, NEW_STATE, NEW_PORTAL, NEW_PORTAL_IN_STATE = 0.0, 2.0, 4.5, 3.5, 5.5
OLD = 99.0
LATER_STAGE = 2.2
RETRY, MOST_VARIANTS = 1.0, 3
FAILED_HERE, FAILED_ANYWHERE = 0.5, 0.6
PROGRESS, MOST_PROGRESS = 0.3, 3.0
DEPTH = 0.08


@dataclass(eq=False)
class Node:
    """A state that has been reached. Searches share these, so that none repeats another's work."""

    outcome: Outcome
    parent: Node | None = None
    step: Step | None = None
    uses: frozenset[Use] = frozenset()
    children: dict[Step, Node | None] = field(default_factory=dict)  # None for a step that failed.
    proposals: dict[int, list[Proposal]] = field(default_factory=dict)  # By stage.

    @property
    def steps(self) -> list[Step]:
        return [*self.parent.steps, self.step] if self.parent and self.step else []

    @property
    def summary(self) -> Summary:
        assert self.outcome.summary
        return self.outcome.summary


@dataclass(frozen=True)
class Visit:
    node: Node
    bias: float  # Lower for a state that came by more discoveries, in fewer steps.
    progress: float
    depth: int


@dataclass(frozen=True)
class Task:
    """Either a stage to plan, or a step to try."""

    visit: Visit
    stage: int = 0
    proposal: Proposal | None = None
    step: Step | None = None
    novelty: float = 0.0  # Of the state, for a stage.


class Frontier:
    def __init__(
        self, root: Node, banned: Callable[[Use], bool], patch_banned: Callable[[int], bool], seed: int
    ) -> None:
        self._banned, self._patch_banned = banned, patch_banned
        self._random = Random(seed)
        self._seen: set[Hashable] = set()
        self._failures: Counter[Hashable] = Counter()
        self._queue: list[tuple[float, int, float, Task]] = []
        self._order = count()
        self.cells: dict[Hashable, Node] = {}
        self._enter(root, None)

    @property
    def best_cost(self) -> float:
        return self._queue[0][0] if self._queue else OLD

    def pop(self) -> Task | None:
        """Costs only rise, so each is worked out again only when it comes to the top."""
        while self._queue:
            was, order, noise, task = heapq.heappop(self._queue)
            cost = self._cost(task) + noise
            if cost <= was + 1e-9:
                self._count_try(task)
                return task
            if cost < OLD / 2:
                heapq.heappush(self._queue, (cost, order, noise, task))
        return None

    def planned(self, task: Task) -> None:
        for proposal in task.visit.node.proposals[task.stage]:
            if not any(map(self._patch_banned, proposal.patches)):
                self._push(Task(task.visit, proposal=proposal, step=Step(proposal.action)))
        if task.stage + 1 < len(STAGES):
            self._push(replace(task, stage=task.stage + 1))

    def tried(self, task: Task, child: Node | None) -> bool:
        """True if it finished the level within the ban."""
        proposal, step = task.proposal, task.step
        assert proposal and step
        if child and any(map(self._banned, child.outcome.uses)):
            return False
        if child and child.outcome.summary is None:
            return True
        if child:
            self._enter(child, task.visit)
            self._note_done(task, child)
            if step.leaving is None:
                self._offer_leavings(task, child)
        if step.variant + 1 < MOST_VARIANTS and (child is None or self._novelty(task) < OLD):
            self._push(replace(task, step=replace(step, variant=step.variant + 1)))
        return False

    def _enter(self, node: Node, came_from: Visit | None) -> None:
        summary = node.summary
        if summary.cell in self.cells:
            return
        self.cells[summary.cell] = node
        facts = [*summary.place, *summary.puzzle]
        features = [
            (NEW_FACT, facts),
            (NEW_PAIR, [frozenset(pair) for pair in combinations(facts, 2)]),
            (NEW_PORTAL, [(zone, patch) for zone in summary.place for patch in summary.kept]),
            (NEW_STATE, [(fact, summary.puzzle) for fact in facts]),
        ]
        novelty = next(
            (cost for cost, some in features if not self._seen.issuperset(some)), NEW_PORTAL_IN_STATE
        )
        for _, some in features:
            self._seen.update(some)
        for zone in summary.place:
            for patch in (*summary.kept, *summary.shootable):
                self._seen.update([(zone, patch), (zone, patch, summary.puzzle)])

        progress = came_from.progress + PROGRESS * (novelty == NEW_FACT) if came_from else 0.0
        depth = came_from.depth + 1 if came_from else 0
        visit = Visit(node, DEPTH * depth - min(progress, MOST_PROGRESS), progress, depth)
        self._push(Task(visit, novelty=novelty))

    def _note_done(self, task: Task, child: Node) -> None:
        """A gain that is a deed, such as a press, is no fact of the next state, so it is noted here."""
        assert task.proposal and task.step
        before = task.visit.node.summary
        for gain in task.proposal.gains:
            if gain[0] not in ("at", "prop"):
                self._seen.update(
                    [gain, (gain, before.puzzle), *(frozenset((gain, f)) for f in before.puzzle)]
                )
                for patch in child.summary.kept | self._kept_by(task):
                    self._seen.update([(gain, patch), (gain, patch, before.puzzle)])

    def _offer_leavings(self, task: Task, child: Node) -> None:
        """The same step again, leaving a portal where one cannot be put afterwards."""
        assert task.proposal and task.step
        sites: Iterable[Site] = child.outcome.glimpsed
        if not task.step.action.moves_portals:
            shootable = task.visit.node.summary.shootable
            sites = [site for patch, site in shootable.items() if patch not in child.summary.shootable]
        effort = task.proposal.effort + (0.7 if task.step.action.moves_portals else 0.2)
        for site in sites:
            if not self._patch_banned(site.patch):
                self._push(
                    replace(
                        task,
                        proposal=replace(task.proposal, effort=effort),
                        step=replace(task.step, leaving=site),
                    )
                )

    def _push(self, task: Task) -> None:
        noise = self._random.random() * 0.1
        if (cost := self._cost(task) + noise) < OLD / 2:
            heapq.heappush(self._queue, (cost, next(self._order), noise, task))

    def _cost(self, task: Task) -> float:
        if task.proposal is None or task.step is None:
            return task.visit.bias + task.novelty * 0.8 + LATER_STAGE * task.stage - 0.5
        here, anywhere = (self._failures[key] for key in self._failure_keys(task))
        effort = (
            task.proposal.effort
            + RETRY * task.step.variant
            + FAILED_HERE * here
            + FAILED_ANYWHERE * anywhere**0.5
        )
        return task.visit.bias + self._novelty(task) + effort

    def _failure_keys(self, task: Task) -> tuple[Hashable, Hashable]:
        assert task.proposal
        aim = task.proposal.gains, self._kept_by(task)
        return (aim, task.visit.node.summary.puzzle), aim

    def _count_try(self, task: Task) -> None:
        """Counted before the result is known, so that like tasks do not all start at once."""
        if task.proposal:
            self._failures.update(self._failure_keys(task))

    def _kept_by(self, task: Task) -> frozenset[int]:
        assert task.proposal and task.step
        if task.step.leaving:
            return frozenset([task.step.leaving.patch])
        if task.step.action.moves_portals:
            return frozenset([] if task.proposal.keeps is None else [task.proposal.keeps])
        return task.visit.node.summary.kept

    def _novelty(self, task: Task) -> float:
        assert task.proposal and task.step
        gains, summary, seen = task.proposal.gains, task.visit.node.summary, self._seen
        puzzle = summary.puzzle
        if task.step.leaving is None:
            if not seen.issuperset(gains):
                return NEW_FACT
            context = [fact for fact in puzzle if _outlasts(fact, task.step)]
            if any(
                frozenset((gain, fact)) not in seen
                for gain in gains
                for fact in context
                if fact != gain and fact[0] != gain[0]
            ):
                return NEW_PAIR
        kept = self._kept_by(task)
        if gains[0][0] != "prop" and any((gains[0], patch) not in seen for patch in kept):
            return NEW_PORTAL
        if task.step.leaving is None and any((gain, puzzle) not in seen for gain in gains):
            return NEW_STATE
        if gains[0][0] != "prop" and any((gains[0], patch, puzzle) not in seen for patch in kept):
            return NEW_PORTAL_IN_STATE
        return OLD


def _outlasts(fact: Fact, step: Step) -> bool:
    """Whether a fact will still be true after the step, as far as can be told beforehand."""
    if fact[0] == "link":
        return not step.action.moves_portals
    return fact[0] != "standing on" or not isinstance(step.action, Move)
