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
PROP_AND_PORTAL = 1.0
OLD = 99.0
LATER_STAGE = 2.2
RETRY, MOST_VARIANTS = 1.0, 3
FAILED_HERE, FAILED_ANYWHERE = 0.5, 0.6
PROGRESS, MOST_PROGRESS = 0.2, 2.0
DEPTH, DULL, TURNED_ON = 0.08, 0.4, 0.7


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
        self,
        root: Node,
        banned: Callable[[Use], bool],
        patch_banned: Callable[[int], bool],
        seed: int,
        may_die: bool = False,
    ) -> None:
        self.paused, self._may_die = False, may_die
        self._banned, self._patch_banned = banned, patch_banned
        self._random = Random(seed)
        self._seen: set[Hashable] = set()
        self._failures: Counter[Hashable] = Counter()
        self._queue: list[tuple[float, int, float, Task]] = []
        self._order = count()
        self.cells: dict[Hashable, Node] = {}
        self._at_start = root.summary.puzzle
        self._enter(root, None)

    @property
    def best_cost(self) -> float:
        return self._queue[0][0] if self._queue else OLD

    def pop(self, limit: float = OLD) -> Task | None:
        """Costs only rise, so each is worked out again only when it comes to the top."""
        while self._queue and self.best_cost < limit and not self.paused:
            was, order, noise, task = heapq.heappop(self._queue)
            cost = self._cost(task) + noise
            if cost <= was + 1e-9:
                self._count_try(task)
                return task
            if cost < OLD / 2:
                heapq.heappush(self._queue, (cost, order, noise, task))
            else:
                self._pass_over(task)
        return None

    def planned(self, task: Task) -> None:
        for proposal in task.visit.node.proposals[task.stage]:
            if not any(map(self._patch_banned, proposal.patches)) and (
                self._may_die or not proposal.action.fatal
            ):
                self._push(
                    Task(task.visit, proposal=proposal, step=Step(proposal.action, leaving=proposal.leaving))
                )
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
        features: list[tuple[float, list[Hashable]]] = [
            (NEW_FACT, [*facts]),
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

        progress = (
            came_from.progress + PROGRESS * (novelty == NEW_FACT and not summary.dullness)
            if came_from
            else 0.0
        )
        depth = came_from.depth + 1 if came_from else 0
        turned_on = sum(fact[0] == "on" for fact in summary.puzzle - self._at_start)
        bias = (
            DEPTH * depth
            + DULL * summary.dullness
            - min(progress, MOST_PROGRESS)
            - TURNED_ON * turned_on**0.5
        )
        visit = Visit(node, bias, progress, depth)
        self._push(Task(visit, novelty=novelty))

    def _note_done(self, task: Task, child: Node) -> None:
        """What a step was for is noted too, since a deed such as a press is no fact of the next state."""
        assert task.proposal
        before, after = task.visit.node.summary, child.summary
        for gain in task.proposal.gains:
            if gain[0] not in ("at", "prop") or gain in after.place or gain in after.puzzle:
                state = _state_for(gain, before)
                self._seen.update(
                    [gain, (gain, state), *(frozenset((gain, f)) for f in _context(task, gain))]
                )
                for patch in after.kept | self._kept_by(task):
                    self._seen.update([(gain, patch), (gain, patch, state)])

    def _offer_leavings(self, task: Task, child: Node) -> None:
        """The same step again, leaving a portal where one cannot be put afterwards."""
        assert task.proposal and task.step
        sites: Iterable[Site] = child.outcome.glimpsed
        if not task.step.action.moves_portals:
            shootable = task.visit.node.summary.shootable
            sites = [site for patch, site in shootable.items() if patch not in child.summary.shootable]
        self._push_leavings(task, sites)

    def _push_leavings(self, task: Task, sites: Iterable[Site]) -> None:
        assert task.proposal and task.step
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
        else:
            self._pass_over(task)

    def _pass_over(self, task: Task) -> None:
        """Going back to a known place is nothing new, but doing so with a portal left behind may be."""
        step, goes = task.step, task.proposal and task.proposal.gains[0][0] == "at"
        if step and goes and not (step.leaving or step.variant or step.action.moves_portals):
            self._push_leavings(task, task.visit.node.summary.shootable.values())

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
        plain, kept, first = task.step.leaving is None, self._kept_by(task), gains[0]
        if plain and not seen.issuperset(gains):
            return NEW_FACT
        if plain and any(frozenset((gain, f)) not in seen for gain in gains for f in _context(task, gain)):
            return NEW_PAIR
        if any((first, patch) not in seen for patch in kept):
            return NEW_PORTAL + PROP_AND_PORTAL * (first[0] == "prop")
        if plain and any((gain, _state_for(gain, summary)) not in seen for gain in gains):
            return NEW_STATE
        if any((first, patch, _state_for(first, summary)) not in seen for patch in kept):
            return NEW_PORTAL_IN_STATE + PROP_AND_PORTAL * (first[0] == "prop")
        return OLD


def _state_for(gain: Fact, summary: Summary) -> Hashable:
    """Arriving somewhere comes to the same from anywhere, but any other deed leaves one where it was done."""
    return summary.puzzle if gain[0] == "at" else (summary.puzzle, summary.place)


def _context(task: Task, gain: Fact) -> list[Fact]:
    """The facts of other sorts that will still be true after the step, as far as can be told beforehand."""
    assert task.step
    action, summary = task.step.action, task.visit.node.summary
    ending = {gain[0], action.moves_portals and "link", isinstance(action, Move) and "standing on"}
    place = () if isinstance(action, Move) else summary.place[:1]
    return [fact for fact in (*summary.puzzle, *place) if fact[0] not in ending]
