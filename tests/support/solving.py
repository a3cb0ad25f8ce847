"""Small levels for the solver, and a search of one in this process."""

from game.level.level_builder import LevelBuilder
from game.sim.script import commands, parse_script
from game.sim.world import World
from game.solver.findings import Findings
from game.solver.search import Limits, solve
from game.solver.situation import Situation
from game.solver.survey import Survey

VAULT_SOLUTION = """
walk -2 0.8
look -2 2 0.3
use
turn 0 40
walk 2 0.5
look 2 2 0.12
wait 0.6
use
wait 0.6
goto 0 1
goto 0 9.5
"""


def hall(length=12, height=5):
    return LevelBuilder().room((-4, -1, 0), (4, length - 1, height), "metal").element("@spawn")


def panel(builder, x, y, z=0.0):
    """Plaster for one portal, on a side wall."""
    inner = x - 0.05 * (1 if x > 0 else -1)
    corners = [(inner, y - 1, z), (inner, y + 1, z), (inner, y + 1, z + 2.8), (inner, y - 1, z + 2.8)]
    return builder.quad(*(corners if x < 0 else corners[::-1]), "plaster")


def vault(material="glass", height=5):
    """A cube and a button open the door. Where the wall is a grate, two portals pass it instead."""
    builder = hall(height=height)
    builder.box((-4, 7, 0), (-1, 7.1, height), material).box((1, 7, 0), (4, 7.1, height), material)
    builder.box((-1, 7, 3), (1, 7.1, height), material).element("@door way", (0, 7.05, 0))
    builder.element("@cube", (-2, 2, 0.3)).element("@button way", (2, 2, 0)).element("@exit", (0, 10, 0))
    return panel(panel(builder, -4, 4), 4, 9)


def search(level, jobs=1, **limits):
    findings = Findings()
    for _ in solve(Survey(level), Limits(**limits), findings, jobs):
        pass
    assert not findings.timed_out
    return findings


def played(level, text):
    world = World(level)
    for command in commands(parse_script(text), world):
        world.step(command)
    return world


def situation(builder, text="wait 0.1"):
    level = builder.level()
    return Situation(played(level, text), Survey(level))
