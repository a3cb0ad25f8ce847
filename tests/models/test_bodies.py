from dataclasses import replace

import numpy as np
import pytest
from panda3d.core import GeomVertexData
from pyglm.glm import vec3

from game.geometry.pose import Pose, turned
from game.render.models.avatar import FAR
from game.render.models.box_fitting import positions_of
from game.render.models.moving_shadows import PLAYER_RADIUS
from game.sim.events import Event, EventKind
from game.sim.moment import Body, Hands
from tests.support.model_studio import PLAIN, changed, hall, looking, moment
from tests.support.moments import pair

# Free-standing and facing each other, so that from the side nothing hides what should have been cut off.
SIDE = looking((7, 0, 1), (0, 0, 1))


def facing_pair(scale=1.0):
    return pair(Pose(vec3(0, -2, 1.25)), Pose(vec3(0, 2, 1.25), turned(180), scale))


def cube(y=0.0, inside=None, name="cube"):
    return Body(1, name, Pose(vec3(0, y, 1)), inside=inside)


def silhouette(studio, shown, eye=SIDE, events=()):
    picture = studio.picture(shown, events, eye)
    return changed(picture, studio.picture(moment(shown.time), eye=eye))


@pytest.mark.parametrize("who", ["cube", "ball", "prism", "player"])
def test_both_halves_are_drawn_and_each_is_cut_at_its_plane(studio, who):
    studio.show(hall())
    entry, _ = facing_pair()
    if who == "player":
        half_in = moment(at=(0, -1.95, 0.9), yaw=180, inside=entry)
    else:
        half_in = moment(props=(cube(-1.95, entry, who),))
    for plane, inward in ((-2, 1), (2, -1)):
        edge_on = looking((3, plane, 1), (0, plane, 1))
        seen = silhouette(studio, half_in, edge_on)[:, ::inward]
        assert seen[:, 121:140].sum() > 60
        assert seen[:, 120].any(), "a gap at the plane"
        assert not seen[:, :119].any()


def test_a_clone_is_resized_by_its_gate(studio):
    studio.show(hall())
    entry, _ = facing_pair(scale=2.0)
    studio.draw(moment(props=(cube(-1.9, entry),)))
    low, high = studio.bounds("prop 1/clone")
    assert np.allclose(high - low, 1.2, atol=0.01)
    assert np.allclose((low + high) / 2, (0, 2.2, 0.75), atol=0.01)


def test_a_body_that_leaves_a_portal_is_whole_again(studio):
    studio.show(hall())
    whole = studio.picture(moment(props=(cube(-2.5),)), eye=SIDE)
    studio.draw(moment(props=(cube(-1.9, facing_pair()[0]),)))
    assert not changed(whole, studio.picture(moment(props=(cube(-2.5),)), eye=SIDE)).any()


def test_clones_can_be_switched_off(studio):
    studio.show(hall())
    entry, _ = facing_pair()
    half_in = moment(at=(0, -1.9, 0.9), inside=entry, props=(cube(-1.9, entry),))
    assert silhouette(studio, half_in)[:, 120:].any()
    studio.draw(half_in)
    studio.renderer.options = replace(PLAIN, clones=False)
    assert not silhouette(studio, half_in)[:, 120:].any()


def test_the_gun_comes_out_of_the_exit_before_the_body_is_in_the_portal(studio):
    studio.show(hall())
    studio.draw(moment(at=(0, -1.6, 0.9), yaw=180, portals=facing_pair()))
    assert studio.bounds("player/clone")[0][1] < 1.9


@pytest.mark.parametrize("pitch", [-89, -45, 0, 60])
@pytest.mark.parametrize("eye_crossed", [False, True])
def test_the_player_never_sees_their_own_insides(studio, pitch, eye_crossed):
    studio.show(hall(), replace(PLAIN, show_gun=False))
    entry, _ = facing_pair()
    own = moment(at=(0, -1.98, 0.9), inside=entry, hands=Hands(pitch=pitch))
    if eye_crossed:
        own = replace(own, eye=entry.through @ replace(own.eye, position=own.eye.position - vec3(0, 0.04, 0)))
    else:
        own = replace(own, eye=replace(own.eye, rotation=turned(90, pitch)))
    seen = changed(studio.picture(own), studio.picture(replace(own, player=moment().player)))
    assert seen.mean() < 0.02  # The other half may show, across the room.


def test_the_avatar_is_the_size_of_the_player_and_stands_on_the_floor(studio):
    studio.show(hall())
    for scale in (1.0, 0.5):
        studio.draw(moment(at=(0, 0, 0.9 * scale), scale=scale))
        low, high = studio.bounds("player/original")
        assert (low[2], high[2]) == pytest.approx((0, 1.8 * scale), abs=0.03)


def test_the_low_lod_avatar_takes_over_unnoticed(studio):
    studio.show(hall(), replace(PLAIN, fov=10))
    walking = moment(0.17, at=(0, 0, 0.9), velocity=(0, 4, 0))
    eyes = [looking((FAR + step, 0, 0), (0, 0, 0.9)) for step in (-0.01, 0.01)]
    bare = [studio.picture(moment(50.0), eye=eye) for eye in eyes]
    near, far = (
        changed(studio.picture(walking, eye=eye), empty) for eye, empty in zip(eyes, bare, strict=True)
    )
    assert 0 < (near ^ far).sum() < 0.15 * near.sum()


def test_each_way_of_moving_has_its_own_pose(studio):
    studio.show(hall())
    ways = [
        {},
        {"velocity": (0, 4, 0)},
        {"velocity": (4, 0, 0)},
        {"velocity": (0, 0, 4), "hands": Hands(grounded=False)},
        {"velocity": (0, 0, -9), "hands": Hands(grounded=False)},
        {"hands": Hands(pitch=60)},
        {"hands": Hands(gun="none")},
    ]
    eye, pictures = looking((1.4, 1.2, 1), (0, 0, 0.9)), []
    for way in ways:
        studio.draw(moment(50.0))
        pictures.append(studio.picture(moment(0.17, at=(0, 0, 0.9), **way), eye=eye))
    for index, picture in enumerate(pictures):
        assert all(changed(picture, other).sum() > 150 for other in pictures[:index]), ways[index]


@pytest.mark.parametrize("pitch", [-89, 0, 89])
@pytest.mark.parametrize(
    ("velocity", "grounded"), [((0, 4, 0), True), ((4, 0, 0), True), ((0, 0, -9), False)]
)
def test_the_avatar_keeps_within_the_patch_that_its_shadow_is_repainted_in(studio, pitch, velocity, grounded):
    studio.show(hall())
    hands = Hands(grounded=grounded, pitch=pitch)
    for time in np.arange(0, 1.2, 0.1):
        studio.draw(moment(time, at=(0, 0, 0), velocity=velocity, hands=hands))
        studio.find("player/**/+Character").node().force_update()
        for name in ("figure", "gun"):
            mesh = studio.find(f"player/**/{name}/+GeomNode")
            points = positions_of(GeomVertexData(mesh.node().get_geom(0).get_animated_vertex_data(True)))
            placed = np.c_[points, np.ones(len(points))] @ np.array(mesh.get_mat(studio.renderer.scene.root))
            assert 0.5 < np.linalg.norm(placed[:, :3], axis=1).max() < PLAYER_RADIUS


def test_a_resting_prop_is_culled_with_its_room_until_it_moves(studio):
    studio.show(hall().cell("all", (-21, -21, -9), (21, 21, 13)))
    room = studio.renderer.scene.cell_roots[0]
    for y, in_room in ((0, False), (1e-6, True), (0.01, False), (0.01, True)):
        studio.draw(moment(props=(cube(y),)))
        assert room.is_ancestor_of(studio.find("prop 1")) == in_room


def test_props_grow_when_they_appear_and_shrink_when_they_dissolve(studio):
    studio.show(hall())

    def width(time, props, kind=None):
        studio.draw(moment(time, props=props), [Event(kind, vec3(0, 0, 1), "cube")] if kind else [])
        return np.ptp(studio.bounds("prop 1"), axis=0)[2] if studio.find("prop 1") else 0

    here = (cube(),)
    assert width(1.0, here, EventKind.APPEAR) < width(1.15, here) < width(1.5, here) == pytest.approx(0.6)
    assert width(1.6, (), EventKind.DISSOLVE) > width(1.9, ()) > width(2.3, ()) == 0
    assert width(2.4, here) == pytest.approx(0.6), "with no event, as after loading a save"
    assert width(2.5, ()) == 0
