"""Findings as text for an author, and as JSON for a program."""

from __future__ import annotations

import textwrap
from collections.abc import Iterable, Iterator
from typing import Any

from pyglm.glm import vec3

from game.level.registry import ELEMENT_TYPES
from game.sim.elements.affordances import Unplanned
from game.solver import names
from game.solver.findings import DeadEnd, Findings
from game.solver.offers import Offers
from game.solver.routes import SHAKY_RUNS, Run
from game.solver.search import Limits
from game.solver.survey import Survey
from game.solver.usage import PLASTER, Use

WIDTH = 100
NEVER_PLANNED = ("flights through gates", "throws into portals", "stacks of props")


def progress(findings: Findings, seconds: float) -> str:
    found = f"{_count(len(findings.routes), 'route')}, {_count(len(findings.dead_ends), 'dead end')}"
    tried = f"{_count(findings.trials, 'trial')}, {_count(len(findings.places), 'place')}"
    return f"{seconds:.0f} s: {tried}, {found}"


def route_summary(findings: Findings, route: Run) -> str:
    skipped = _texts(use for use in findings.skips(route) if use.type != PLASTER)
    return f"{_figures(route)}." + (f" Skips {', '.join(skipped)}." if skipped else "")


def dead_end_summary(dead_end: DeadEnd) -> str:
    if dead_end.prop_type:
        trouble = f"a {names.label(dead_end.prop_type)} is out of reach"
    else:
        trouble = f"the player is stuck at {names.place(dead_end.run.path[-1][-1])}"
    steps, trials = _count(len(dead_end.run.steps), "step"), _count(dead_end.trials, "trial")
    return f"After {steps} {trouble}, and {trials} found no way on."


def route_event(findings: Findings, number: int) -> dict[str, Any]:
    route = findings.routes[number - 1]
    return {
        "event": "route",
        "number": number,
        "summary": route_summary(findings, route),
        "seconds": round(route.seconds, 2),
        "shots": len(route.shots),
        "uses": _texts(route.uses),
        "skips": _texts(findings.skips(route)),
        "survives": (route.survived or 0) / SHAKY_RUNS,
        **_drawing(route),
    }


def dead_end_event(findings: Findings, number: int) -> dict[str, Any]:
    dead_end = findings.dead_ends[number - 1]
    return {
        "event": "dead_end",
        "number": number,
        "summary": dead_end_summary(dead_end),
        "position": _numbers(dead_end.run.path[-1][-1]),
        **_drawing(dead_end.run),
    }


def report(survey: Survey, limits: Limits, findings: Findings, ending: str) -> str:
    """`ending` says why the search stopped."""
    without = f" without {' or '.join(f'@{name}' for name in limits.without)}" if limits.without else ""
    found = _count(len(findings.routes), "route") if findings.routes else "no route"
    lines = [f"{survey.level.name}: {found} found{without}. {ending}"]
    for number, route in enumerate(findings.routes, 1):
        lines += ["", f"Route {number}: {_figures(route)}.", *_steps(route)]
        lines += _listed("Uses", (use for use in route.uses if use.type != PLASTER))
        lines += _listed("Plaster", (use for use in route.uses if use.type == PLASTER))
        lines += _listed("Skips", findings.skips(route))
    for number, dead_end in enumerate(findings.dead_ends, 1):
        lines += ["", f"Dead end {number}: {dead_end_summary(dead_end)}", *_steps(dead_end.run)]
    for paragraph in (*_conclusions(findings), *_coverage(survey, findings)):
        lines += ["", *textwrap.wrap(paragraph, WIDTH)]
    return "\n".join(lines)


def never_on(survey: Survey, findings: Findings) -> list[str]:
    """The controls that were on in no state that the search reached."""
    senders = [
        e for e in survey.level.elements if ELEMENT_TYPES[e.type].word == "sends" and not e.has("bodiless")
    ]
    return [survey.names.marked(spec.key) for spec in senders if spec.key not in findings.turned_on]


def _conclusions(findings: Findings) -> Iterator[str]:
    if not findings.routes:
        yield "That does not show that there is none: the search tries only what it can plan."
        return
    shots, presses = min(len(r.shots) for r in findings.routes), min(r.presses for r in findings.routes)
    elements = min(sum(use.text.startswith("@") for use in route.uses) for route in findings.routes)
    yield (
        f"The least found: {_count(shots, 'shot')}, {_count(elements, 'element')} used, "
        f"and {_count(presses, 'press')} of Use."
    )
    if findings.solution:
        spare = {
            use.text: number
            for number, route in reversed(list(enumerate(findings.routes, 1)))
            for use in findings.skips(route)
            if use.type != PLASTER
        }
        listed = ", ".join(f"{text} (route {number})" for text, number in sorted(spare.items()))
        yield (
            f"The solution uses these, and they can be done without: {listed}."
            if spare
            else ("Every route uses every element that the solution does.")
        )
    if unfinished := _texts(findings.needed - findings.exhausted):
        yield f"The search for a route without each of these did not finish: {', '.join(unfinished)}."


def _coverage(survey: Survey, findings: Findings) -> Iterator[str]:
    level = survey.level
    patches = {site.patch for site in survey.plaster.sites(1.0)}
    text = (
        f"Covered: {_count(findings.trials, 'trial')}, which reached {_count(len(findings.places), 'place')} "
        f"and {_count(len(findings.puzzles), 'arrangement')} of signals and props, "
        f"and had a shot at {len(findings.patches & patches)} of {_count(len(patches), 'patch')} of plaster."
    )
    if idle := never_on(survey, findings):
        text += f" Never left on: {', '.join(idle)}."
    if not level.with_trait("goal"):
        text += " The level has no exit."
    if survey.covers_part():
        text += " The level is so large that only the part round its elements was searched."
    unplanned = dict.fromkeys(
        [*(each.what for _, each in Offers(survey.start).of(Unplanned)), *NEVER_PLANNED]
    )
    yield f"{text} Not planned for: {'; '.join(unplanned)}."


def _figures(route: Run) -> str:
    return (
        f"{route.seconds:.1f} s, {_count(len(route.shots), 'shot')}, "
        f"and {route.survived} of {SHAKY_RUNS} runs with shaky hands finish"
    )


def _steps(run: Run) -> Iterator[str]:
    comments = (line[2:] for line in run.script.splitlines() if line.startswith("# "))
    for number, comment in enumerate(comments, 1):
        yield from textwrap.wrap(comment, WIDTH, initial_indent=f"  {number:2}. ", subsequent_indent=" " * 6)


def _listed(title: str, uses: Iterable[Use]) -> list[str]:
    texts = [text.removeprefix("plaster ") if title == "Plaster" else text for text in _texts(uses)]
    return textwrap.wrap(", ".join(texts), WIDTH, initial_indent=f"  {title}: ", subsequent_indent=" " * 6)


def _drawing(run: Run) -> dict[str, Any]:
    portals = [
        {
            "colour": shot.colour,
            "position": _numbers(shot.opening.centre),
            "normal": _numbers(shot.opening.normal),
            "up": _numbers(shot.opening.up),
            "size": shot.opening.pose.scale,
            "from": _numbers(shot.eye),
        }
        for shot in run.shots
    ]
    return {"script": run.script, "path": [[*map(_numbers, line)] for line in run.path], "portals": portals}


def _texts(uses: Iterable[Use]) -> list[str]:
    return sorted(use.text for use in uses)


def _numbers(point: vec3) -> list[float]:
    return [round(value, 3) for value in point]


def _count(number: int, noun: str) -> str:
    plural = noun + ("es" if noun.endswith(("ch", "ss")) else "s")
    return f"{number:,} {noun if number == 1 else plural}"
