"""Turns the steps that a search found into a route: a pruned script, played from the start."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace

from pyglm import glm
from pyglm.glm import vec3

from game.errors import ScriptError
from game.geometry.opening import Opening
from game.sim.events import EventKind
from game.sim.script import Script, commands, parse_script
from game.sim.world import World
from game.solver import trials
from game.solver.actions.base import Move, Step
from game.solver.pilot import Finished, Pilot
from game.solver.replay import failure
from game.solver.shaky import shaky
from game.solver.situation import Failed
from game.solver.survey import Survey
from game.solver.trials import Outcome
from game.solver.usage import Usage, Use

SHAKY_RUNS = 8
MOST_PRUNING_TRIALS = 120
MOST_REPAIRS = 4
PATH_SPACING = 0.4


@dataclass(frozen=True)
class Shot:
    colour: str
    opening: Opening
    eye: vec3


@dataclass
class Run:
    """What a script did, played from the start in a fresh world."""

    script: str = ""
    completed: bool = False
    seconds: float = 0.0
    presses: int = 0
    uses: frozenset[Use] = frozenset()
    shots: list[Shot] = field(default_factory=list)
    path: list[list[vec3]] = field(default_factory=list)  # Broken at each crossing.
    survived: int | None = None  # Of SHAKY_RUNS.
    steps: tuple[Step, ...] = ()


def replay(survey: Survey, script: Script) -> Run | None:
    """None if the script breaks off with an error."""
    world = World(survey.level)
    usage, player = Usage(world, survey), world.player
    run = Run(path=[[player.position]])
    try:
        for command in commands(script, world):
            shot, was_complete = world.portals_shot, world.completed
            events = world.step(command)
            if was_complete:
                continue
            usage.watch(events, command.use)
            run.seconds = world.time
            if world.portals_shot > shot and (face := world.gun.face(world.gun.last_shot)):
                run.shots.append(Shot(face.name, face.opening, player.eye))
            if player.passed or any(event.kind is EventKind.RESPAWN for event in events):
                run.path.append([player.position])
            elif glm.distance(run.path[-1][-1], player.position) > PATH_SPACING * player.scale:
                run.path[-1].append(player.position)
    except ScriptError:
        return None
    return replace(run, completed=world.completed, presses=usage.presses, uses=frozenset(usage.uses))


def route_from(survey: Survey, steps: Sequence[Step], allowed: frozenset[Use]) -> Run | None:
    """None unless its script finishes the level alive, with nothing but what is allowed."""
    for choice in dict.fromkeys([_pruned(survey, tuple(steps), allowed), tuple(steps)]):
        run = run_of(survey, choice)
        if run and run.completed and run.uses <= allowed:
            script, worlds = parse_script(run.script), (World(survey.level) for _ in range(SHAKY_RUNS))
            run.survived = sum(not failure(world, shaky(script, world, n)) for n, world in enumerate(worlds))
            return run
    return None


def run_of(survey: Survey, steps: Sequence[Step]) -> Run | None:
    """A restored world is not always the same to the last digit, so the steps are performed afresh."""
    steps, done = list(steps), 0
    for _ in range(MOST_REPAIRS):
        pilot = Pilot(World(survey.level), survey)
        try:
            for done, step in enumerate([None, *steps]):  # noqa: B007
                trials.perform(pilot, step)
        except Finished:
            pass
        except Failed:
            if done == 0:
                return None
            steps[done - 1] = replace(steps[done - 1], variant=steps[done - 1].variant + 1)
            continue
        text = "\n".join(f"\n{line}" if line.startswith("#") else line for line in pilot.lines).strip() + "\n"
        run = replay(survey, parse_script(text))
        return run and replace(run, script=text, steps=tuple(steps[:done]))
    return None


def _pruned(survey: Survey, steps: tuple[Step, ...], allowed: frozenset[Use]) -> tuple[Step, ...]:
    """Takes any simpler list that still finishes, until there is none."""
    known: dict[tuple[Step, ...], Outcome | None] = {(): trials.begin(survey)}

    def outcome(some: tuple[Step, ...]) -> Outcome | None:
        if some not in known:
            before = outcome(some[:-1])
            after = trials.attempt(survey, before.saved, some[-1]) if before and before.saved else before
            known[some] = after if after and after.uses <= allowed else None
        return known[some]

    def finishes(some: tuple[Step, ...]) -> bool:
        affordable = len(known) < MOST_PRUNING_TRIALS + len(steps)
        return affordable and (end := outcome(some)) is not None and end.saved is None

    while outcome(steps):
        places = [
            end.summary.place if (end := known[steps[:n]]) and end.summary else None
            for n in range(len(steps))
        ]
        simpler = next(filter(finishes, _simplifications(steps, places)), None)
        if simpler is None:
            break
        steps = simpler
    return steps


def _simplifications(steps: tuple[Step, ...], places: Sequence[object]) -> Iterator[tuple[Step, ...]]:
    """`places` has where each step begins. Later steps come first, since trying those costs less."""
    for first in reversed(range(len(steps) - 1)):
        for after in reversed(range(first + 1, len(steps))):
            if after == first + 1 or places[after] == places[first]:  # One step, or a round trip.
                yield steps[:first] + steps[after:]
        step = steps[first]
        if step.leaving:
            yield (*steps[:first], replace(step, leaving=None), *steps[first + 1 :])
        if isinstance(step.action, Move) and step.action.carrying:
            yield (
                *steps[:first],
                replace(step, action=replace(step.action, carrying=None)),
                *steps[first + 1 :],
            )
