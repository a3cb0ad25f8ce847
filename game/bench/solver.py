"""What the solver finds in release 1's chambers, and whether it ever claims what is not so."""

import tarfile
import tempfile
import time
from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager
from pathlib import Path

from game.assets import ROOT
from game.bench.generated_levels import KINDS, pair
from game.bench.rows import Row
from game.level.catalogue import campaign
from game.level.load import load_level
from game.level.spec import LevelSpec
from game.sim.script import commands, parse_script
from game.sim.world import World
from game.solver.findings import Findings
from game.solver.replay import failure, solution_of
from game.solver.report import never_on
from game.solver.routes import replay
from game.solver.search import Limits, solve
from game.solver.survey import Survey

SECONDS = 120.0
RELEASE_1 = ROOT / "tests/release_1/files.tar.xz"  # Only a checkout has it.
GENERATED_PAIRS, GENERATED_SECONDS = 4 * len(KINDS), 5.0

# What each chamber's solution uses, and its known shortcut does without. The solver is never told.
IDEAS = {
    "07_twice": "plaster floor at 8 22 -4",
    "08_slant": "plaster slant at 0 4 1",
    "09_courier": "@button door",
    "11_ray": "a redirecting cube",
    "13_veil": "a cube on @button aside",
    "15_lantern": "@bridge bridge",
    "17_heavy": "a cube through a portal",
}
HAS_DEAD_END = "05_weight"


def chamber_rows() -> list[Row]:
    rows, solved = [], 0
    with _chambers() as (paths, whose):
        for name, path in paths.items():
            survey, findings, seconds = _search(
                path, Limits(SECONDS, first=True), lambda found: bool(found.routes)
            )
            in_time = bool(findings.routes) and seconds <= SECONDS
            solved += in_time
            rows.append(Row(f"{name}: {'a route' if in_time else _reason(survey, findings)}", seconds, "s"))
    return [*rows, Row(f"Of {whose} chambers, solved in {SECONDS:.0f} s", solved, "", 14, at_least=True)]


def shortcut_rows() -> list[Row]:
    rows, skipped = [], 0
    with _chambers() as (paths, whose):
        for name, idea in IDEAS.items():

            def skips_idea(found: Findings, idea: str = idea) -> bool:
                return any(idea not in {use.text for use in route.uses} for route in found.routes)

            survey, findings, seconds = _search(paths[name], Limits(SECONDS), skips_idea)
            solution = replay(survey, solution_of(survey.level))
            assert solution and idea in {use.text for use in solution.uses}, f"{name} does not use {idea}"
            skipped += skips_idea(findings)
            rows.append(
                Row(f"{name}: {'a' if skips_idea(findings) else 'NO'} route without {idea}", seconds, "s")
            )

        def loses_prop(found: Findings) -> bool:
            return any(dead_end.prop_type for dead_end in found.dead_ends)

        _, findings, seconds = _search(paths[HAS_DEAD_END], Limits(SECONDS), loses_prop)
    return [
        *rows,
        Row(f"Of {len(IDEAS)} of {whose} chambers, a route skips the idea of", skipped, "", 5, at_least=True),
        Row(
            f"{HAS_DEAD_END}: dead ends found, in {seconds:.0f} s", loses_prop(findings), "", 1, at_least=True
        ),
    ]


def claim_rows() -> list[Row]:
    """A claim is false if its script does not finish the level, or if the level is sealed."""
    solved = false = 0
    for seed in range(GENERATED_PAIRS):
        twins = pair(seed)
        for builder in (twins.solvable, twins.sealed):
            level, findings = builder.level(), Findings()
            for _ in solve(Survey(level), Limits(GENERATED_SECONDS, seed=seed, first=True), findings, jobs=1):
                pass
            false += sum(
                builder is twins.sealed or not _finishes(level, run.script) for run in findings.routes
            )
            solved += builder is twins.solvable and bool(findings.routes)
    return [
        Row(f"Of {GENERATED_PAIRS} generated levels that can be solved, solved", solved, ""),
        Row("False claims, over those and their sealed twins", false, "", 0),
    ]


@contextmanager
def _chambers() -> Iterator[tuple[dict[str, Path], str]]:
    if not RELEASE_1.is_file():
        yield {path.stem: path for path in campaign()}, "the shipped"
        return
    with tempfile.TemporaryDirectory() as folder, tarfile.open(RELEASE_1) as archive:
        for member in archive:
            if member.name.endswith((".glb", ".solution")) and (file := archive.extractfile(member)):
                Path(folder, member.name).write_bytes(file.read())
        yield {path.stem: path for path in sorted(Path(folder).glob("[0-9]*.glb"))}, "release 1's"


def _search(path: Path, limits: Limits, enough: Callable[[Findings], bool]) -> tuple[Survey, Findings, float]:
    began, findings = time.monotonic(), Findings()
    survey = Survey(load_level(path, inspect=False))
    with closing(solve(survey, limits, findings)) as search:
        for _ in search:
            if enough(findings):
                break
    return survey, findings, time.monotonic() - began


def _reason(survey: Survey, findings: Findings) -> str:
    why = "out of time" if findings.timed_out else "nothing left to try"
    idle = never_on(survey, findings)
    return f"NONE, {why} after {findings.trials} trials" + (f", {idle[0]} never on" if idle else "")


def _finishes(level: LevelSpec, script: str) -> bool:
    world = World(level)
    return failure(world, commands(parse_script(script), world)) is None
