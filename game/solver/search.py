"""The whole search: for a first route, then for routes that do without its parts, and for dead ends.

Results are taken in the order in which they were asked for, so a seed always gives the same search.
"""

from __future__ import annotations

import time
from collections import deque
from collections.abc import Callable, Collection, Generator, Iterator
from concurrent.futures import Future
from contextlib import closing
from dataclasses import dataclass
from functools import cache
from typing import Any

from game.solver import routes, trials
from game.solver.dead_ends import Trouble, troubles
from game.solver.facts import Fact
from game.solver.findings import DeadEnd, Findings
from game.solver.frontier import OLD, Frontier, Node, Task
from game.solver.plaster import UNLISTED
from game.solver.routes import Run
from game.solver.survey import Survey
from game.solver.trials import Outcome
from game.solver.usage import DEATH, PLASTER, Use, patch_use
from game.solver.workers import Workers, start_workers

AHEAD = 2  # Jobs under way, for each worker.
CONFIRMING_JOBS = 25  # So many other jobs go on while a route is pruned.
THOROUGH = 8.0  # Once there is a route, a hunt ends when all that it has left costs more than this.
PROGRESS_SECONDS = 0.25
MOST_UNCONFIRMED = 4
MOST_DEAD_ENDS = 6


@dataclass(frozen=True)
class Limits:
    seconds: float = 120.0
    without: Collection[str] = ()  # Element types.
    seed: int = 0
    first: bool = False  # Stop at the first route.


@dataclass(eq=False)
class Hunt:
    """With neither a ban nor a trouble, it is for any route at all."""

    frontier: Frontier
    root: Node
    ban: Use | None = None
    trouble: Trouble | None = None
    trials: int = 0
    waiting: int = 0
    unconfirmed: int = 0
    over: bool = False


@dataclass
class _Job:
    future: Future[Any]
    receive: Callable[[Any], None]
    due: int = 0


class Search:
    def __init__(self, survey: Survey, workers: Workers, limits: Limits, findings: Findings) -> None:
        self._survey, self._workers, self._limits, self.findings = survey, workers, limits, findings
        self._jobs: deque[_Job] = deque()
        self._confirming: deque[_Job] = deque()
        self._hunts: list[Hunt] = []
        self._turns = deque((self._any_route, self._bans, self._troubles, self._bans))
        self._on_routes: set[Fact] = set()
        self._alive: set[object] = set()  # The cells from which the level has been finished.
        self._suspected: set[Trouble] = set()
        self._finishes: set[Node] = set()
        self._received = 0
        self._patch_use = cache(lambda patch: patch_use(survey, patch))

    def run(self) -> Iterator[None]:
        """Yields often, so that the caller can show progress or stop."""
        ends = time.monotonic() + self._limits.seconds
        self._jobs.append(_Job(self._workers.submit(trials.begin), self._begin))
        while (self._jobs or self._confirming) and not (self._limits.first and self.findings.routes):
            if time.monotonic() > ends and self._jobs:
                self.findings.timed_out = True
                for job in self._jobs:
                    job.future.cancel()
                self._jobs.clear()
                continue
            due = self._confirming and (self._confirming[0].due <= self._received or not self._jobs)
            queue = self._confirming if due else self._jobs
            try:
                result = queue[0].future.result(PROGRESS_SECONDS)
            except TimeoutError:
                yield
                continue
            self._received += 1
            queue.popleft().receive(result)
            while (
                not self.findings.timed_out
                and len(self._jobs) < AHEAD * self._workers.count
                and self._advance()
            ):
                if time.monotonic() > ends:
                    self.findings.timed_out = True
            yield

    def _begin(self, outcome: Outcome | None) -> None:
        if outcome is None:
            return
        self._root = Node(outcome, uses=outcome.uses)
        if outcome.summary is None:
            self._confirm(self._root, None)
        else:
            self._hunts.append(self._hunt(self._root))
            self.findings.cover(outcome.summary)

    def _hunt(self, root: Node, ban: Use | None = None, trouble: Trouble | None = None) -> Hunt:
        def banned(use: Use) -> bool:
            return not trouble and (use in (ban, DEATH) or use.type in self._limits.without)

        def patch_banned(patch: int) -> bool:
            return bool(ban and ban.type == PLASTER and patch != UNLISTED and self._patch_use(patch) == ban)

        return Hunt(
            Frontier(root, banned, patch_banned, self._limits.seed, may_die=bool(trouble)), root, ban, trouble
        )

    def _advance(self) -> bool:
        """Takes one task. False if there is none."""
        if self._limits.first and self._confirming:
            return False
        limit = THOROUGH if self.findings.routes else OLD
        for _ in range(len(self._turns)):
            self._turns.rotate(-1)
            for hunt in self._turns[-1]():
                if task := hunt.frontier.pop(limit):
                    self._start(hunt, task)
                    return True
                if not hunt.waiting:
                    self._end(hunt)
        return False

    def _any_route(self) -> list[Hunt]:
        return [hunt for hunt in self._hunts[:1] if not hunt.over]

    def _bans(self) -> list[Hunt]:
        hunts = [hunt for hunt in self._hunts if hunt.ban and not (hunt.over or hunt.frontier.paused)]
        return sorted(hunts, key=lambda hunt: hunt.frontier.best_cost + hunt.trials / 100)

    def _troubles(self) -> list[Hunt]:
        hunts = [hunt for hunt in self._hunts if hunt.trouble and not hunt.over]
        return sorted(hunts, key=lambda hunt: hunt.trials // 40)

    def _start(self, hunt: Hunt, task: Task) -> None:
        """What another hunt has done already is not done again."""
        node, saved = task.visit.node, task.visit.node.outcome.saved
        assert saved
        if task.step is None and task.stage in node.proposals:
            hunt.frontier.planned(task)
        elif task.step in node.children:
            self._tried(hunt, task, node.children[task.step])
        else:
            submit = self._workers.submit
            future = (
                submit(trials.attempt, saved, task.step)
                if task.step
                else submit(trials.propose, saved, task.stage)
            )
            hunt.waiting += 1
            self._jobs.append(_Job(future, lambda result: self._receive(hunt, task, result)))

    def _receive(self, hunt: Hunt, task: Task, result: Any) -> None:
        node = task.visit.node
        hunt.waiting -= 1
        if task.step is None:
            node.proposals[task.stage] = result
            hunt.frontier.planned(task)
            return
        child = result and Node(result, node, task.step, node.uses | result.uses)
        child = node.children.setdefault(task.step, child)
        self.findings.trials += 1
        if child and child.outcome.summary:
            self.findings.cover(child.summary)
        self._tried(hunt, task, child)

    def _tried(self, hunt: Hunt, task: Task, child: Node | None) -> None:
        hunt.trials += 1
        finished = hunt.frontier.tried(task, child)
        if child is None:
            return
        if finished or (child.outcome.summary and child.summary.cell in self._alive):
            self._mark_alive(task.visit.node)
            hunt.over |= hunt.trouble is not None
        if finished and not hunt.trouble:
            self._confirm(child, hunt)
        elif child.outcome.summary and hunt.trouble:
            hunt.over |= hunt.trouble.is_over(child.summary, self._on_routes)
        elif child.outcome.summary:
            self._suspect(child)

    def _mark_alive(self, node: Node | None) -> None:
        while node:
            self._alive.add(node.summary.cell)
            self._on_routes.update(node.summary.place, node.summary.puzzle)
            node = node.parent

    def _suspect(self, node: Node) -> None:
        if self.findings.routes and not self._limits.first and DEATH not in node.uses:
            for trouble in troubles(node.summary, self._on_routes):
                if trouble not in self._suspected and len(self.findings.dead_ends) < MOST_DEAD_ENDS:
                    self._suspected.add(trouble)
                    self._hunts.append(self._hunt(node, trouble=trouble))

    def _end(self, hunt: Hunt) -> None:
        hunt.over = True
        if hunt.ban:
            self.findings.exhausted.add(hunt.ban)
        if trouble := hunt.trouble:
            # The same places are reached again and again, so one report serves all that this hunt saw.
            self._suspected.update(
                each
                for node in hunt.frontier.cells.values()
                for each in troubles(node.summary, self._on_routes)
            )

            def report(run: Run | None) -> None:
                if run:
                    self.findings.add_dead_end(DeadEnd(run, trouble.prop_type, hunt.trials))

            self._confirming.append(_Job(self._workers.submit(routes.run_of, hunt.root.steps), report))

    def _confirm(self, end: Node, hunt: Hunt | None) -> None:
        """Only if it does without something that every known route uses, or is shorter than them all."""
        known = self.findings.routes
        promising = (
            not known or self.findings.needed - end.uses or len(end.steps) < min(len(r.steps) for r in known)
        )
        if (
            end in self._finishes
            or not promising
            or (hunt and hunt.unconfirmed >= MOST_UNCONFIRMED and known)
        ):
            return
        self._finishes.add(end)
        if hunt:
            hunt.waiting += 1
            hunt.frontier.paused = True

        def confirmed(run: Run | None) -> None:
            if hunt:
                hunt.waiting -= 1
                hunt.frontier.paused = False
                hunt.unconfirmed += run is None
            if run and DEATH not in run.uses:
                self._add_route(run)

        future = self._workers.submit(routes.route_from, end.steps, end.uses)
        self._confirming.append(_Job(future, confirmed, self._received + CONFIRMING_JOBS))

    def _add_route(self, run: Run) -> None:
        first = not self.findings.routes
        self.findings.add_route(run)
        needed = self.findings.needed
        for hunt in self._hunts:
            hunt.over |= hunt.ban is not None and hunt.ban not in needed
        if first and self._hunts and not self._limits.first:
            self._hunts += [self._hunt(self._root, use) for use in sorted(needed)]
            for node in list(self._hunts[0].frontier.cells.values()):
                self._suspect(node)


def solve(
    survey: Survey, limits: Limits, findings: Findings, jobs: int | None = None
) -> Generator[None, None, None]:
    """Fills `findings` in, and yields often. Close it to stop early."""
    with closing(start_workers(survey, jobs)) as workers:
        yield from Search(survey, workers, limits, findings).run()
