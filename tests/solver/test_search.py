"""What a search finds, and what it must never claim."""

import pytest
from pyglm.glm import vec3

from game.bench.generated_levels import KINDS, pair
from game.level.catalogue import find_level
from game.level.level_builder import LevelBuilder
from game.level.load import load_level
from game.level.registry import ELEMENT_TYPES, PROP_TYPES
from game.sim.elements.affordances import AFFORDANCES, REDIRECTS
from game.solver import routes
from game.solver.actions.base import Step
from game.solver.actions.controls import StandOn
from game.solver.survey import Survey
from tests.support.solving import hall, panel, played, search, vault


def texts(run):
    return {use.text for use in run.uses}


@pytest.mark.parametrize("seed", range(len(KINDS)), ids=list(KINDS))
def test_each_kind_of_level_is_solved_and_its_sealed_twin_is_not(seed):
    twins = pair(seed)
    level = twins.solvable.level()
    (route,) = search(level, first=True).routes
    world = played(level, route.script)
    assert world.completed and not world.deaths
    if twins.kind not in ("scale gate", "sized portals"):  # Those take long to exhaust: see the benchmark.
        assert search(twins.sealed.level()).routes == []


@pytest.mark.parametrize("name", ["04_ledge", "06_fling", "12_span", "18_small"])
def test_a_chamber_is_solved_with_a_comment_for_each_step(name):
    level = load_level(find_level(name), inspect=False)
    (route,) = search(level, first=True).routes
    assert played(level, route.script).completed
    assert sum(line.startswith("# ") for line in route.script.splitlines()) == len(route.steps) >= 4


def test_each_distinct_route_is_found():
    found = search(vault("grate").level()).routes
    by_cube = [route for route in found if "a cube on @button way" in texts(route)]
    by_portal = [route for route in found if "@door way" not in texts(route)]
    assert by_cube and by_portal
    assert min(len(route.shots) for route in by_cube) == 0
    assert min(len(route.shots) for route in by_portal) == 2


@pytest.mark.parametrize("without", ["cube", "button", "door"])
def test_without_a_type_only_the_route_that_needs_none_is_found(without):
    (route,) = search(vault("grate").level(), without=[without], first=True).routes
    assert len(route.shots) == 2 and route.presses == 0
    assert search(vault("glass").level(), without=[without]).routes == []


def test_a_needless_step_is_pruned():
    level = vault().level()
    (route,) = search(level, first=True).routes
    detour = Step(StandOn(None, level.of_type("button")[0].key, vec3(2, 2, 0.12)))
    pruned = routes.route_from(Survey(level), [detour, *route.steps], route.uses)
    assert pruned.steps == route.steps


def test_shaky_hands_tell_a_broad_way_from_a_narrow_one():
    def survived(width):
        builder = (
            LevelBuilder()
            .room((-4, -1, -3), (4, 13, 5), "metal")
            .element("@liquid", (0, 6, -1), scale=(4, 7, 2))
        )
        builder.box((-4, -1, -3), (4, 1, 0), "metal").box((-4, 11, -3), (4, 13, 0), "metal")
        for low, high in (((-3, 1), (-3 + width, 6)), ((-3, 6), (3, 6 + width)), ((3 - width, 6), (3, 11))):
            builder.box((*low, -0.2), (*high, 0), "metal")
        level = builder.element("@spawn").element("@exit", (0, 12, 0)).level()
        return search(level, first=True).routes[0].survived

    assert survived(2.5) == routes.SHAKY_RUNS > survived(0.6)


def pit(depth, with_liquid=False):
    builder = (
        LevelBuilder().room((-4, -1, -depth), (8, 11, 5), "metal").box((-4, -1, -depth), (4, 11, 0), "metal")
    )
    if with_liquid:
        builder.element("@liquid", (6, 10, 0.5 - depth), scale=(2, 1, 1))
    return builder.element("@spawn").element("@exit", (0, 10, 0))


def test_a_pit_with_no_way_out_is_a_dead_end():
    level = pit(3).level()
    (dead_end,) = search(level).dead_ends
    assert dead_end.prop_type is None
    assert played(level, dead_end.run.script).player.feet.z == pytest.approx(-3, abs=0.05)


@pytest.mark.parametrize(
    "builder",
    [pit(0.9), pit(3, with_liquid=True), panel(panel(pit(3), 8, 5, -3), -4, 5, 1.5)],
    ids=["shallow", "fatal", "plaster"],
)
def test_a_pit_with_a_way_out_is_none(builder):
    findings = search(builder.level())
    assert findings.routes and findings.dead_ends == []


@pytest.mark.parametrize("needed", [True, False])
def test_a_prop_out_of_reach_is_a_dead_end_if_it_is_needed(needed):
    level = vault("metal" if needed else "grate", 9).box((1.5, 4, 0), (4, 7, 4), "metal").level()
    lost = [dead_end for dead_end in search(level).dead_ends if dead_end.prop_type == "cube"]
    assert bool(lost) == needed
    places = [played(level, dead_end.run.script).props.present[0].position for dead_end in lost]
    assert any(place.z > 4 for place in places) == needed
    assert all(place.z > 4 or place.y > 7.1 for place in places)  # On the shelf, or past the door.


def test_a_prop_thrown_through_the_door_that_the_player_holds_open_is_a_dead_end():
    builder = hall(length=18).box((-4, 12, 0), (-1, 12.1, 5), "metal").box((1, 12, 0), (4, 12.1, 5), "metal")
    builder.box((-1, 12, 3), (1, 12.1, 5), "metal").element("@door way", (0, 12.05, 0))
    builder.element("@cube", (-2, 2, 0.3)).element("@button way", (1, 8, 0)).element("@exit", (0, 16, 0))
    level = builder.level()
    (dead_end,) = [each for each in search(level).dead_ends if each.prop_type == "cube"]
    world = played(level, dead_end.run.script + "wait 2")
    assert world.props.present[0].position.y > 12.1 > world.player.position.y


def test_a_seed_repeats_in_other_processes(tmp_path):
    level = load_level(vault("grate").save(tmp_path / "vault.glb"))
    one, other = (search(level, jobs=2, seed=7) for _ in range(2))
    assert one.trials == other.trials > 5
    assert [route.script for route in one.routes] == [route.script for route in other.routes] != []


def test_a_level_that_starts_in_a_fatal_fall_has_no_route():
    level = (
        LevelBuilder().box((5, 5, -1), (6, 6, 0)).element("@spawn").element("@exit", (5.5, 5.5, 0)).level()
    )
    assert search(level).routes == []


def test_a_level_that_is_won_by_standing_still_has_a_route():
    level = hall().element("@exit").level()
    assert played(level, search(level).routes[0].script).completed


def test_the_packages_offer_actions_for_declared_types():
    assert set(AFFORDANCES) <= set(ELEMENT_TYPES) and set(REDIRECTS) <= set(PROP_TYPES)
    controls = {
        name for name, kind in ELEMENT_TYPES.items() if kind.word == "sends" and "bodiless" not in kind.traits
    }
    assert controls <= set(AFFORDANCES)
