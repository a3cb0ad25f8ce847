import numpy as np
import pytest

from game.bench.posing import looking
from game.level.materials import STANDARD, Surface, surface_of
from game.level.spec import Picture
from game.render.options import QUALITIES
from tests.support.lighting import Meter, closed_room, matte, picture_of, yard

EYE = (1, -1, 1)


def panel(builder, material="plaster", backward=False):
    """One tile, 2 m square, that faces EYE."""
    corners = [(0, 1, 0), (2, 1, 0), (2, 1, 2), (0, 1, 2)]
    return builder.quad(*(corners[::-1] if backward else corners), material)


def before_metal():
    return panel(closed_room().room((-3.9, -3.9, 0.1), (3.9, 3.9, 3.9), "metal"))


@pytest.mark.parametrize("quality", QUALITIES)
def test_a_glance_tells_what_takes_a_portal_and_no_metal_is_black(quality):
    names = [
        name for name, look in STANDARD.items() if surface_of(name) <= Surface.METAL and not max(look.glow)
    ]
    builder = closed_room()
    for index, name in enumerate(names):
        builder.quad(*((10 * index + x, 20, z) for x, z in ((0, 0), (4, 0), (4, 4), (0, 4))), name)
    with Meter(builder.light("sun", direction=(0, -1, -1)).level(), quality) as meter:
        for index, name in enumerate(names):
            colour = meter.see(looking((10 * index + 2, 18, 2), (10 * index + 2, 20, 2))).mean(axis=(0, 1))
            assert colour.max() > 40, name
            assert colour.min() > 125 if surface_of(name) == Surface.PLASTER else colour.min() < 90, name


def test_an_authors_picture_is_the_right_way_up():
    quarters = np.kron([[[255, 0, 0], [0, 255, 0]], [[0, 0, 255], [0, 0, 0]]], np.ones((8, 8, 1)))
    level = matte(panel(closed_room()), colour_map=picture_of(quarters))
    batch = level.batches[0]
    batch.uvs[:] = batch.positions[:, (0, 2)] * (0.5, -0.5) + (0, 1)
    with Meter(level) as meter:
        seen = [meter.colour((x, 1, z), EYE).argmax() for x, z in ((0.5, 1.5), (1.5, 1.5), (0.5, 0.5))]
    assert seen == [0, 1, 2]


@pytest.mark.parametrize(("toward", "away", "sun"), [
    ((190, 128, 240), (66, 128, 240), (-1, 0.6, 0)), ((128, 190, 240), (128, 66, 240), (0, 0.6, -1)),
])  # fmt: skip
def test_a_normal_map_leans_a_face_toward_the_light(toward, away, sun):
    def seen(normal):
        with Meter(matte(panel(yard(sun)), normal_map=picture_of([[normal]])), "medium") as meter:
            return meter.level((1, 1, 1), EYE)

    assert seen(toward) > seen(away) + 30


def test_a_glowing_material_needs_no_light():
    with Meter(matte(panel(closed_room()), colour=(0, 0, 0), glow=(0, 1, 0))) as meter:
        red, green, _ = meter.colour((1, 1, 1), EYE)
    assert green > 200 and red < 60


@pytest.mark.parametrize("blend", ["mask", "blend"])
def test_a_clear_texel_shows_what_is_behind(blend):
    def seen(alpha):
        with Meter(
            matte(before_metal(), blend=blend, colour_map=picture_of([[(255, 0, 0, alpha)]]))
        ) as meter:
            red, _, blue = meter.colour((1, 1, 1), EYE)
            return red - blue

    assert seen(0) < 0 < 60 < seen(255)


def test_a_solid_colour_that_asks_for_blending_still_hides_what_is_behind():
    def seen(blend):
        with Meter(matte(panel(closed_room()), blend=blend)) as meter:
            return meter.see(looking((3, -3, 3), (1, 1, 1)))

    assert np.array_equal(seen("blend"), seen("opaque"))


def test_a_damaged_picture_is_drawn_grey(caplog):
    whole = picture_of(np.random.default_rng(0).integers(255, size=(32, 32, 3))).data
    with Meter(matte(panel(closed_room()), colour_map=Picture("bricks", whole[:200]))) as meter:
        assert 40 < meter.level((1, 1, 1), EYE) < 140
    assert "bricks" in caplog.text


def test_glass_is_seen_through_and_seen():
    with Meter(matte(closed_room())) as bare, Meter(matte(panel(closed_room(), "glass"))) as glazed:
        square_on, grazing = (
            np.abs(glazed.colour((1, 1, 1), eye) - bare.colour((1, 1, 1), eye)).max()
            for eye in (EYE, (-3, 0.6, 1))
        )
    assert 6 < square_on < 45
    assert grazing > square_on


def test_the_back_of_a_single_face_is_drawn():
    with Meter(panel(closed_room(), "metal_red", backward=True).level()) as meter:
        red, green, _ = meter.colour((1, 1, 1), EYE)
    assert red > green + 25


def test_where_rooms_share_a_wall_each_sees_its_own_side():
    view = looking((0.2, 0.2, 1.3), (1, 1, 1))
    with Meter(panel(closed_room()).level()) as meter:
        alone = meter.see(view)
    with Meter(panel(panel(closed_room(), "metal_red", backward=True)).level()) as meter:
        assert np.abs(meter.see(view) - alone).max() <= 2
