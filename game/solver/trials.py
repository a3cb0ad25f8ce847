"""Tries one step from a saved state. The same question always gets the same answer, in any process."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from pyglm.glm import vec3

from game.sim import snapshot
from game.sim.world import World
from game.solver import names
from game.solver.actions import STAGES
from game.solver.actions.base import Proposal, Step
from game.solver.facts import Summary, representatives, summary_of
from game.solver.pilot import Finished, Pilot
from game.solver.plaster import Site
from game.solver.situation import Failed, Situation
from game.solver.skills.shooting import shoot, shoot_from_here
from game.solver.skills.walking import settle
from game.solver.streams import catches
from game.solver.survey import Survey
from game.solver.usage import Use

Saved = dict[str, Any]
GLANCES = 8


@dataclass(frozen=True)
class Outcome:
    uses: frozenset[Use]
    seconds: float  # Of game time, since the level began.
    saved: Saved | None = None  # None if the level is complete.
    summary: Summary | None = None
    glimpsed: tuple[Site, ...] = ()  # Plaster that showed during its last flight.


def perform(pilot: Pilot, step: Step | None) -> None:
    """With None, the wait for the level to begin. Raises Failed, or Finished."""
    if step:
        pilot.vary(step.variant)
        pilot.may_die = step.action.fatal
        pilot.lines.append(f"# {_describe(pilot, step)}")
        if step.leaving and step.action.moves_portals:
            _perform_with_shot(pilot, step, step.leaving)
        else:
            if step.leaving:
                shoot(pilot, step.leaving, _spare_colour(pilot.now))
            step.action.perform(pilot)
    settle(pilot)


def begin(survey: Survey) -> Outcome | None:
    return _outcome(Pilot(World(survey.level), survey), None)


def attempt(survey: Survey, saved: Saved, step: Step) -> Outcome | None:
    return _outcome(Pilot(snapshot.restore(survey.level, saved), survey), step)


def propose(survey: Survey, saved: Saved, stage: int) -> list[Proposal]:
    now = Situation(snapshot.restore(survey.level, saved), survey)
    try:
        return [proposal for proposer in STAGES[stage] for proposal in proposer(now)]
    except Failed:
        return []


def _outcome(pilot: Pilot, step: Step | None) -> Outcome | None:
    world = pilot.world
    eyes: list[vec3] = []
    if step and step.action.moves_portals and not step.leaving:
        pilot.eyes_in_flight = eyes
    try:
        perform(pilot, step)
        now = pilot.now
        summary = summary_of(now)
    except Finished:
        return Outcome(frozenset(pilot.usage.uses), world.time)
    except Failed:
        return None
    glimpsed: dict[int, Site] = {}
    if len(eyes) > 2 and len(now.colours) == 2 and not world.hands.hold:
        seen = now.sight.shootable(eyes[:: len(eyes) // GLANCES + 1], pilot.survey.aims(1.0))
        glimpsed = representatives(now, [site for site in seen if site.patch not in summary.shootable])
        glimpsed |= {catch.site.patch: catch.site for catch in catches(now) if catch.site.patch in glimpsed}
    return Outcome(
        frozenset(pilot.usage.uses), world.time, snapshot.take(world), summary, (*glimpsed.values(),)
    )


def _describe(pilot: Pilot, step: Step) -> str:
    text = step.action.describe(pilot)
    if step.leaving and step.action.moves_portals:
        return f"{text} On the way, shoot a portal on to {names.site(step.leaving)}."
    return f"Leave a portal on {names.site(step.leaving)}. {text}" if step.leaving else text


def _perform_with_shot(pilot: Pilot, step: Step, site: Site) -> None:
    def shoot_once() -> None:
        if shoot_from_here(pilot, site, _spare_colour(pilot.now)):
            pilot.in_flight = None

    pilot.in_flight = shoot_once
    try:
        step.action.perform(pilot)
        if pilot.in_flight is shoot_once:
            raise Failed("the plaster never showed")
    finally:
        pilot.in_flight = None


def _spare_colour(now: Situation) -> str:
    """One that is not out, or else one that could be put back from here, or else the newer."""
    if not now.colours:
        raise Failed("there is no gun")
    reachable = {site.patch for site in now.shootable()} if now.player.grounded else set()
    faces = {colour: now.world.gun.face(colour) for colour in now.colours}
    return max(
        now.colours,
        key=lambda colour: (
            (face := faces[colour]) is None,
            face is not None and now.portals[colour].patch in reachable,
            face.opened_at if face else 0.0,
        ),
    )
