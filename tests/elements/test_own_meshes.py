"""An author's own mesh as the moving part of a door, platform or panel."""

import pytest

from game.level.level_builder import LevelBuilder
from game.sim import snapshot
from game.sim.player import depenetration
from tests.support.panels import Panels
from tests.support.play import near, room


def block(low, high, material="metal", **properties):
    return LevelBuilder().box(low, high, material, **properties)


def tray():
    """A floor with a wall at one end, so that most of its bounds are empty."""
    return block((-1.5, -1.5, -0.2), (1.5, 1.5, 0)).box((-1.5, 1.3, 0), (1.5, 1.5, 3), "plaster")


def double_door(spawn=(0, 0, 0), **properties):
    level = room(spawn).element("@door go", (0, 2, 0), **properties)
    return level.child("@moving", block((-1, 0, 0), (0, 0.2, 3))).child(
        "@moving.001", block((0, 0, 0), (1, 0.2, 3))
    )


def problems(builder):
    return [(each.severity, each.object, each.fix) for each in builder.level().findings if each.object]


def test_a_moving_mesh_leaves_the_scenery_and_gives_its_element_a_box():
    plain = room().element("@platform", (1, 0, 1), yaw=90)
    level = room().element("@platform", (1, 0, 1), yaw=90).child("@Moving tray.001", tray()).level()
    (platform,) = level.of_type("platform")
    assert len(level.solids.triangles) == 12 and len(platform.moving_solids().triangles) == 24
    assert {batch.material.name for batch in platform.meshes[0].batches} == {"metal", "plaster"}
    assert near(platform.box.centre, (1, 0, 2.4)) and near(platform.box.half, (1.5, 1.5, 1.6))
    assert level.digest != plain.level().digest and not [each for each in level.findings if each.object]


@pytest.mark.parametrize("name", ["Tray", "moving", "Moving part"])
def test_any_other_child_is_scenery_as_it_always_was(name):
    builder = room().element("@platform", (3, 0, 1)).child(name, block((0, 0, 0), (1, 1, 1)))
    level = builder.level()
    assert len(level.solids.triangles) == 24 and not level.of_type("platform")[0].meshes
    ((severity, culprit, fix),) = problems(builder)
    assert (severity, culprit) == ("warning", name) and '"@moving"' in fix


def test_check_explains_a_moving_mesh_that_nothing_can_move():
    builder = room().element("@sign", (3, 3, 1), text="Hi").child("@moving", block((0, 0, 0), (1, 1, 1)))
    fix = "Parent it to one of @door, @panel, @platform, or rename it."
    assert problems(builder) == [("error", "@moving", fix)]
    assert len(builder.level().solids.triangles) == 24
    assert problems(room().element("@moving")) == [("error", "@moving", fix)]
    assert problems(room().element("@movng")) == [("error", "@movng", 'Rename it to "@moving".')]


@pytest.mark.parametrize(
    ("name", "properties", "word"),
    [
        ("@door", {"opens": "up"}, "@moving"),
        ("@panel", {"distance": 5.0}, '"slide"'),
        ("@panel", {"motion": "flip", "angle": 10.0}, '"tilt"'),
        ("@panel", {"angle": 0.0}, '"angle"'),
        ("@panel", {"scale": (0.5, 1, 1)}, "1.5 by 2.5"),
    ],
)
def test_check_names_the_fix_for_a_property_that_does_nothing(name, properties, word):
    ((severity, culprit, fix),) = problems(room().element(name, (0, 4, 2), **properties))
    assert (severity, culprit) == ("warning", name) and word in fix


def test_a_platform_carries_its_riders_inside_its_own_mesh():
    level = room((0, -0.5, 1), height=8).element("@cube", (0.9, 0.5, 1.3))
    play = Panels(level.element("@platform go", (0, 0, 1), rise=2.0, distance=3.0).child("@moving", tray()))
    play.do("wait 0.5").switch().do("wait 3")
    assert near(play.player.feet, (0, 2.5, 3)) and near(play.props[0].position, (0.9, 3.5, 3.3), 0.05)
    assert near(play.do("hold forward 1").player.feet, (0, 3 + 1.3 - 0.35, 3))


def test_the_plaster_of_a_moving_mesh_carries_a_portal_that_its_rider_can_walk_into():
    level = room((0, -0.5, 1), height=12).element("@platform go", (0, 0, 1), rise=7.0, speed=1.0)
    play = Panels(level.child("@moving", tray())).shoot("b", 6, 0, 1.3).shoot("a", 0, 1.3, 2.3)
    play.switch().do("wait 2")
    assert play.portal("a").centre.z == pytest.approx(play.player.feet.z + 1.3, abs=0.06)
    play.do("hold forward 0.6")
    assert play.player.crossings == 1 and play.player.position.x < 6


def test_a_shot_passes_the_empty_part_of_a_meshs_bounds_and_its_grates():
    cage = tray().quad((-1.5, -1.5, 0), (-1.5, 1.5, 0), (-1.5, 1.5, 3), (-1.5, -1.5, 3), "grate")
    play = Panels(room((4, 0, 0)).element("@platform go", (0, 0, 0.3)).child("@moving", cage))
    assert near(play.shoot("a", -6, 0, 1.45).portal("a").centre, (-6, 0, 1.45))


def test_a_panel_turns_its_own_mesh_about_the_edge_of_its_bounds():
    slab = block((-2, -0.4, -1.5), (2, 0, 1.5), "plaster")
    level = room().element("@panel go", (0, 4, 3), yaw=180, hinge="left", angle=90.0).child("@moving", slab)
    play = Panels(level).shoot("a", 0, 4, 3).switch().do("wait 4.5")
    assert near(play.portal("a").centre, (2, 2, 3)) and near(play.portal("a").normal, (1, 0, 0))


@pytest.mark.parametrize(
    ("opens", "centres"),
    [
        ("apart", [(-1.5, 2.1, 1.5), (1.5, 2.1, 1.5)]),
        ("up", [(-0.5, 2.1, 4.5), (0.5, 2.1, 4.5)]),
        ("right", [(1.5, 2.1, 1.5), (1.5, 2.1, 1.5)]),
    ],
)
def test_a_doors_own_leaves_stop_the_player_and_slide_clear(opens, centres):
    play = Panels(double_door(opens=opens)).do("hold forward 1")
    assert play.player.position.y == pytest.approx(2 - 0.35, abs=0.01)
    play.switch().do("wait 1.1; hold forward 0.8")
    assert play.player.position.y > 4
    assert all(near(part.box.centre, at) for part, at in zip(play.world.space.solids, centres, strict=True))


def test_a_doors_own_leaves_never_shut_on_the_player_and_are_saved_where_they_are():
    play = Panels(double_door()).switch().do("wait 1; walk 0 2.1").switch(False).do("wait 2")
    assert play.world.moment().states["door:go.1"].opened == 1 and depenetration.depth(play.player) < 0.005
    play.do("hold forward 0.35")
    boxes = [part.box for part in play.world.space.solids]
    assert 0.5 < boxes[1].centre.x < 1.5
    restored = snapshot.restore(play.world.level, snapshot.take(play.world))
    assert [part.box for part in restored.space.solids] == boxes


def test_a_mesh_that_is_not_solid_moves_and_stops_nothing():
    curtain = block((-1, 0, 0), (1, 0.1, 3), solid=False)
    play = Panels(room().element("@door go", (0, 2, 0)).child("@moving", curtain)).do("hold forward 1")
    assert play.player.position.y > 3
    assert play.switch().do("wait 1.1").world.moment().states["door:go.1"].opened == 1
