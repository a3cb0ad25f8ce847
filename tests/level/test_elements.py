import numpy as np
import pytest
from pyglm import glm
from pyglm.glm import vec3

from game import assets
from game.errors import LevelError
from game.geometry.opening import crossing
from game.level import catalogue
from game.level.gates import gate_openings
from game.level.level_builder import LevelBuilder
from game.level.load import load_level
from game.level.reference import reference
from game.level.registry import ELEMENT_TYPES
from tests.support.levels import chamber, drawn


def near(vector):
    return pytest.approx(tuple(vector), abs=1e-4)


def test_every_type_loads_with_its_defaults_and_a_unique_key():
    builder = LevelBuilder()
    for name in [*ELEMENT_TYPES] * 2:
        builder.element(f"@{name.upper()}")
    elements = builder.level().elements
    assert len({element.key for element in elements}) == 2 * len(ELEMENT_TYPES)
    for element in elements:
        assert element.properties == {
            each.name: each.default for each in ELEMENT_TYPES[element.type].properties
        }


@pytest.mark.parametrize(
    ("scale", "forward", "up"),
    [
        ((2, 3, 4), (-1, 0, 0), (0, 0, 1)),
        ((-2, 3, 4), (-1, 0, 0), (0, 0, 1)),
        ((2, -3, 4), (1, 0, 0), (0, 0, 1)),
    ],
)
def test_forward_is_the_objects_own_y_even_when_mirrored(scale, forward, up):
    (sign,) = chamber().element("@sign", (1, 2, 3), yaw=90, scale=scale).level().of_type("sign")
    assert (*sign.pose.position, *sign.pose.forward, *sign.pose.up) == near((1, 2, 3, *forward, *up))
    assert (*sign.scale, *sign.box.half) == near((2, 3, 4, 1.6, 0.06, 1.6))


@pytest.mark.parametrize(("x", "centre"), [(1, (1.5, 3, 1)), (-1, (-1.5, 3, 1))])
def test_a_stand_in_gives_the_size_and_is_neither_drawn_nor_solid(tmp_path, x, centre):
    writer = chamber().element("@door", scale=(x, 1, 2)).writer()
    writer.json["nodes"][-1]["mesh"] = 1
    level = load_level(writer.save(tmp_path / "a.glb"))
    (door,) = level.of_type("door")
    assert (*door.box.centre, *door.box.half) == near((*centre, 0.5, 1, 1))
    assert len(drawn(level)) == len(level.solids.triangles) == 24


def test_a_flat_stand_in_keeps_the_usual_depth(tmp_path):
    writer = LevelBuilder().quad((0, 0, 0), (6, 0, 0), (6, 4, 0), (0, 4, 0)).element("@spawn").writer()
    writer.json["nodes"][0]["name"] = "@liquid"
    (liquid,) = load_level(writer.save(tmp_path / "a.glb")).of_type("liquid")
    assert (*liquid.box.centre, *liquid.box.half) == near((3, 2, -0.5, 3, 2, 0.5))


@pytest.mark.parametrize(
    ("parent", "triangles", "warnings"),
    [("@cell", 36, 0), ("@door", 36, 0), ("@platform", 36, 1), ("@cube", 24, 1)],
)
def test_children_of_elements(tmp_path, parent, triangles, warnings):
    writer = chamber().element(parent, (0, 0, 1)).writer()
    holder = writer.json["nodes"][-1]
    holder["children"] = [
        writer.add("nodes", {"name": "Frame", "mesh": 1}),
        writer.add("nodes", {"name": "@sign"}),
    ]
    level = load_level(writer.save(tmp_path / "a.glb"))
    assert (len(drawn(level)), len(level.findings)) == (triangles, warnings)
    assert level.of_type("sign")[0].pose.position == vec3(0, 0, 1)


def test_gates_pair_and_resize():
    builder = chamber().element("@gate a", (1, 0, 2), two_sided=True, signal="x")
    builder.element("@gate a.001", (9, 0, 2), scale=(4, 1, 2), exit_only=True).element("@gate lonely")
    small, small_back, large, large_back, lonely = faces = gate_openings(builder.level())
    assert [face.enterable for face in faces] == [True, True, False, False, False]
    assert [face.exit_name for face in faces] == [
        large.name,
        large_back.name,
        small.name,
        small_back.name,
        "",
    ]
    assert (large.signals, lonely.signals) == (("x",), ())
    assert tuple(small_back.opening.normal) == near((0, -1, 0))
    through = crossing(small.opening, large.opening)
    assert through.scale == 2
    assert tuple(through.point(small.opening.at(0.75, 1.25))) == near(large.opening.corners()[1])


@pytest.mark.parametrize(
    "builder",
    [
        LevelBuilder().room((0, 0, 0), (20, 6, 3)),
        LevelBuilder().box((0, 0, 0), (20, 6, 3), None),
        LevelBuilder()
        .room((0, 0, 0), (20, 6, 3))
        .box((-1, -1, 3), (21, 7, 3.5))
        .box((-1, -1, -4), (21, 7, 0)),
        LevelBuilder().room((0, 0, 0), (20, 6, 3)).room((0, 9, -9), (20, 20, -8)),
        LevelBuilder().room((0, 0, 0), (20, 6, 3)).box((0, 0, 0), (12, 6, 2.9)).box((0, 0, 0), (12, 6, 2.9)),
    ],
    ids=["room", "inside out", "thick slabs", "crawl space", "mostly filled"],
)
def test_a_sandbox_starts_indoors_on_the_floor_facing_the_room(builder):
    level = builder.level()
    (spawn,) = level.elements
    x, y, z = spawn.pose.position
    assert level.about.sandbox and level.about.practice_ball
    assert 0.5 < x < 19.5 and 0.5 < y < 5.5 and 0 <= z < 0.05
    assert 0 < (spawn.pose.position + spawn.pose.forward * 3).x < 20
    assert glm.dot(spawn.pose.up, vec3(0, 0, 1)) == pytest.approx(1)
    if len(level.solids.triangles) == 36 and level.high.z == 3:
        assert x > 12.35


def test_with_no_floor_a_sandbox_starts_on_top():
    (spawn,) = LevelBuilder().triangles(np.array([(0, 0, 0), (1, 0, 0), (0, 0, 5)])).level().elements
    assert tuple(spawn.pose.position) == near((0, 0, 5.02))


def test_catalogue(tmp_path, monkeypatch):
    monkeypatch.setattr(assets, "LEVELS", tmp_path)
    second = chamber().element("@chamber", title="Two", sky="Dusk").save(tmp_path / "02_far_fling.glb")
    first, gallery = (chamber().save(tmp_path / name) for name in ("01_the_gap.glb", "gallery.GLB"))
    (tmp_path / "01_the_gap.solution").touch()
    assert (catalogue.campaign(), catalogue.extras()) == ([first, second], [gallery])
    for name in ("02_far_fling", "Far Fling", "2", "02", str(second)):
        assert catalogue.find_level(name) == second
    with pytest.raises(LevelError, match='Did you mean "gallery"'):
        catalogue.find_level("galery")
    assert catalogue.read_about(first).title == "The gap"
    assert catalogue.read_about(second) == load_level(second).about
    assert (catalogue.read_about(second).title, catalogue.read_about(second).sky) == ("Two", "dusk")
    assert catalogue.levels_in(tmp_path / "none") == []


def test_the_element_reference_is_current():
    page = (assets.ROOT / "docs" / "elements.md").read_text("utf-8")
    assert page == reference(), "Run: python -m game.level.reference docs/elements.md"
