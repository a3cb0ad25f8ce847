"""The shortcut hunters must find a shortcut where there is one, or finding none proves nothing."""

from game.level.level_builder import LevelBuilder
from game.level.load import load_level
from game.sim.script import commands, parse_script
from game.sim.world import World
from game.solver.replay import failure
from game.solver.shaky import shaky
from tools.playtest import shortcuts


def hall_with_gap(folder, gap, far_wall, solution="wait 1"):
    builder = LevelBuilder().room((-4, 0, -4), (4, 24, 6), "metal")
    builder.box((-4, 0, -4), (4, 8, 0), "plaster").box((-4, 8 + gap, -4), (4, 24, 0), "metal")
    builder.box((-4, 23.5, 0), (4, 24, 4), far_wall)
    builder.element("@spawn", (0, 2, 0)).element("@exit", (0, 20, 0))
    (folder / "hall.solution").write_text(solution)
    return load_level(builder.save(folder / "hall.glb"))


def wins(attempts):
    return [attempt.what for attempt in attempts if attempt.world.completed]


def test_a_narrow_gap_is_jumped_and_a_wide_one_is_not(tmp_path):
    assert "run for the exit, jumping at edges" in wins(
        shortcuts.on_foot(hall_with_gap(tmp_path, 2.5, "metal"))
    )
    assert not wins(shortcuts.on_foot(hall_with_gap(tmp_path, 8, "metal")))


def test_plaster_by_the_exit_is_found(tmp_path):
    assert wins(shortcuts.by_nearest_portal(hall_with_gap(tmp_path, 8, "plaster")))
    assert not wins(shortcuts.by_nearest_portal(hall_with_gap(tmp_path, 8, "metal")))


def test_a_needless_step_is_found(tmp_path):
    level = hall_with_gap(tmp_path, 0, "plaster", "look 0 24 2\nfire a\ngoto 0 20")
    assert wins(shortcuts.by_skipping(level)) == ["skip from line 2"]


def test_shaky_hands_miss_a_jump_that_needs_perfect_timing(tmp_path):
    level = hall_with_gap(tmp_path, 3.2, "metal")
    script = parse_script("until airborne forward\nhold forward 0.08\njump\nhold forward 4")
    steady, worlds = World(level), [World(level) for _ in range(4)]
    assert failure(steady, commands(script, steady)) is None
    assert any(failure(world, shaky(script, world, seed)) for seed, world in enumerate(worlds))
