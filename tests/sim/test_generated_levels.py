from contextlib import suppress
from itertools import islice

import pytest

from game.bench.generated_levels import KINDS, pair
from game.errors import ScriptError
from game.sim.command import TICK_RATE
from game.sim.script import commands, parse_script
from game.sim.world import World


def played(level, script, most_ticks=None):
    world = World(level)
    for command in islice(commands(parse_script(script), world), most_ticks):
        world.step(command)
        if world.completed:
            break
    return world


@pytest.mark.parametrize(("seed", "kind"), list(enumerate(KINDS)))
def test_the_proof_finishes_the_solvable_level_and_not_its_twin(seed, kind):
    made = pair(seed)
    solvable, sealed = made.solvable.level(), made.sealed.level()
    assert made.kind == kind and not solvable.findings and not sealed.findings
    world = played(solvable, made.proof)
    assert world.completed and not world.deaths
    with suppress(ScriptError):  # A line that ran out of time has not finished it either.
        assert not played(sealed, made.proof, world.ticks + 2 * TICK_RATE).completed


def test_a_seed_repeats_and_the_next_of_its_kind_differs():
    first, again, later = pair(2), pair(2), pair(2 + len(KINDS))
    assert first.kind == later.kind
    assert first.proof == again.proof != later.proof
