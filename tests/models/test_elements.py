import numpy as np
import pytest
from panda3d.core import GeomVertexReader
from pyglm.glm import vec3

from game.elements.platform.rules import PlatformState
from game.render.models.element_model import MODELS
from tests.support.model_studio import changed, hall, looking, moment
from tests.support.moments import state_of

FRONT = looking((0, 7, 1.5), (0, 0, 1.5))
SIZES = [(1, 1, 1), (0.3, 0.4, 0.5), (3, 1, 1), (1, 3, 2.5)]


def alone(studio, name, **placing):
    builder = hall().element(f"@{name} x", **placing)
    if name == "gate":
        builder.element("@gate x", (15, -15, 0), **placing)
    return next(spec for spec in studio.show(builder).of_type(name) if abs(spec.pose.position.x) < 10)


def vertices(studio, key):
    """In the world."""
    points = []
    for node in studio.find(key).find_all_matches("**/+GeomNode"):
        matrix = node.get_mat(studio.renderer.scene.root)
        for geom in node.node().get_geoms():
            reader = GeomVertexReader(geom.get_vertex_data(), "vertex")
            while not reader.is_at_end():
                points.append(tuple(matrix.xform_point(reader.get_data3())))
    return np.array(points)


@pytest.mark.parametrize("name", sorted(MODELS))
def test_on_and_off_look_different(studio, name):
    spec = alone(studio, name)
    eye = looking(spec.box.centre + vec3(0.5, 3, 1.6), spec.box.centre)
    off, on, off_again = (
        studio.picture(moment(states={spec.key: state_of(spec, active)}), eye=eye)
        for active in (False, True, False)
    )
    assert changed(off, on).sum() >= 4
    assert not changed(off, off_again).any()


@pytest.mark.parametrize("scale", SIZES)
@pytest.mark.parametrize(("name", "lap"), [("door", 0.13), ("platform", 0.03), ("field", 0.13)])
def test_any_size_is_fitted(studio, name, lap, scale):
    spec = alone(studio, name, scale=scale, yaw=90)
    corners = np.array(spec.box.corners())
    assert np.allclose(studio.bounds(spec.key), (corners.min(axis=0), corners.max(axis=0)), atol=lap)


@pytest.mark.parametrize("scale", SIZES)
def test_a_gate_frame_is_even_and_leaves_the_opening_clear(studio, scale):
    spec = alone(studio, "gate", scale=scale)
    beyond = np.abs(vertices(studio, spec.key)[:, ::2]) - np.array(spec.box.half.xz)
    assert 0 < beyond.max(axis=1).min() < 0.02
    assert beyond[:, 0].max() == pytest.approx(beyond[:, 1].max(), abs=1e-3)


def test_fitting_one_model_leaves_its_copies_alone(studio):
    level = studio.show(hall().element("@door a", scale=(3, 1, 1)).element("@door b", (0, 5, 0)))
    widths = [np.ptp(studio.bounds(spec.key), axis=0)[0] for spec in level.of_type("door")]
    assert widths == pytest.approx([6.1, 2.1], abs=0.05)


def test_an_unframed_gate_has_no_model(studio):
    level = studio.show(hall().element("@gate x", framed=False).element("@gate x", (5, 0, 0), framed=False))
    assert all(studio.find(spec.key).is_empty() for spec in level.of_type("gate"))


@pytest.mark.parametrize("scale", [(1, 1, 1), (2, 0.3, 0.8)])
def test_a_door_with_no_wall_round_it_opens_within_its_frame(studio, scale):
    studio.show(hall())
    nothing = studio.picture(moment(), eye=FRONT)
    spec = alone(studio, "door", scale=scale)
    shut, ajar, wide = (
        changed(nothing, studio.picture(moment(states={spec.key: state_of(spec, True, travel)}), eye=FRONT))
        for travel in (0.0, 0.6, 1.0)
    )
    columns = np.flatnonzero(shut.any(axis=0))
    assert not ajar[:, : columns[0]].any()
    assert not ajar[:, columns[-1] + 1 :].any()
    assert shut.sum() * 0.8 > ajar.sum() > wide.sum() * 1.2
    assert not wide[85:95, 110:130].any()


def test_a_platform_follows_its_shift(studio):
    spec = alone(studio, "platform")
    before = np.array(studio.bounds(spec.key))
    studio.draw(moment(states={spec.key: PlatformState(active=True, progress=0.5, shift=vec3(1, 2, 3))}))
    assert np.allclose(studio.bounds(spec.key) - before, (1, 2, 3), atol=1e-4)


def test_a_timer_turns_the_needle(studio):
    spec = alone(studio, "switch", timer=8)
    studio.draw(moment(states={spec.key: state_of(spec, True, 0.25)}))
    assert abs(studio.find("needle").get_r()) == pytest.approx(90)


def test_a_taken_gun_leaves_its_stand(studio):
    spec = alone(studio, "gun")
    for taken in (False, True):
        studio.draw(moment(states={spec.key: state_of(spec, taken)}))
        assert studio.find("prize").is_hidden() == taken


def test_elements_are_culled_with_their_rooms(studio):
    builder = hall().cell("west", (-21, -21, -9), (0, 21, 13)).cell("east", (0, -21, -9), (21, 21, 13))
    builder.element("@button", (-5, 0, 0)).element("@door", yaw=90).element(
        "@platform", (-5, 5, 0), -90, distance=9
    )
    level = studio.show(builder)
    roots = studio.renderer.scene.cell_roots

    def rooms(name):
        key = level.of_type(name)[0].key
        return {level.cells[cell].name for cell, root in roots.items() if root.find(f"**/{key}")}

    (only,) = rooms("button")
    assert "west" in only
    assert len(rooms("door")) == len(rooms("platform")) == 2
