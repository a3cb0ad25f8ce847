from dataclasses import replace

import numpy as np
import pytest
from panda3d.core import Texture
from pyglm.glm import vec3

from game.bench.posing import looking, pair, posed, upright
from game.errors import DisplayError
from game.geometry.pose import Pose
from game.level.level_builder import LevelBuilder
from game.render.options import QUALITIES
from game.render.shading import sun_depth
from game.render.shading.shadows import SunShadows
from game.render.shading.sun_occlusion import SunOcclusion
from game.sim.moment import Body
from tests.support.lighting import Meter, closed_room, cube, matte, yard
from tests.support.pictures import NOBODY

OVERHEAD = looking((0, -0.01, 5), (0, 0, 0))
DARKER = 35  # Levels of 255 by which a shadow is darker than the sunlit floor, at least.


def roof(builder, material):
    return builder.quad((-4, -1, 3), (-2, -1, 3), (-2, 1, 3), (-4, 1, 3), material)


@pytest.mark.parametrize("quality", QUALITIES)
@pytest.mark.parametrize("sun", [(0.1, 0.2, -1), (1, 0.6, -1), (1, 0.3, -0.12)])
def test_a_sunlit_floor_has_no_acne(quality, sun):
    with Meter(matte(yard(sun)), quality) as meter:
        picture = meter.see(looking((1, 0, 0.6), (1, 0.01, 0)))
    with Meter(matte(yard((0, 0, 1))), quality) as meter:
        sunless = meter.level((1, 0, 0))
    assert np.ptp(picture, axis=(0, 1)).max() <= 2
    assert picture.mean() > sunless + 8


@pytest.mark.parametrize("quality", QUALITIES)
@pytest.mark.parametrize("sun", [(0.3, 0.1, -1), (1, 0.7, -0.9), (-1, 0.2, -0.35)])
def test_no_sun_leaks_through_the_corners_of_single_faces(quality, sun, monkeypatch):
    monkeypatch.setattr(SunOcclusion, "hides_each", lambda _, low, high: np.zeros(len(low), bool))
    corners = [vec3(x, y, z) for x in (-4, 4) for y in (-4, 4) for z in (0, 4)]

    def pictures(strength):
        with Meter(matte(closed_room().light("sun", direction=sun, colour=[strength] * 3)), quality) as meter:
            return np.array(
                [meter.see(looking(corner + (vec3(0, 0, 2) - corner) / 6, corner)) for corner in corners]
            )

    assert np.abs(pictures(1.7) - pictures(0.001)).max() <= 1


@pytest.mark.parametrize("quality", QUALITIES)
def test_a_shadow_starts_at_the_foot_of_what_casts_it(quality):
    with Meter(matte(yard().box((-0.2, -2, 0), (0, 2, 1))), quality) as meter:
        foot, middle, beyond = (meter.level((x, 0, 0), (x + 0.1, 0, 0.3)) for x in (0.02, 0.85, 1.15))
    assert foot <= middle + 1 < beyond - DARKER


def test_higher_qualities_have_softer_edges():
    def penumbra(quality):
        with Meter(matte(roof(yard(), "plaster")), quality) as meter:
            row = meter.see(looking((1, -0.001, 0.3), (1, 0, 0)))[48, :, 1]
        return ((row > row.min() + 4) & (row < row.max() - 4)).sum()

    assert 0 < penumbra("low") < penumbra("medium") < penumbra("high")


def test_glass_casts_nothing_and_a_grate_casts_its_pattern():
    def shadowed_share(material):
        with Meter(matte(roof(yard(), material))) as meter:
            sunlit = meter.level((5, 5, 0))
            return (meter.see(looking((0, -0.01, 1.2), (0, 0, 0))).mean(axis=2) < sunlit - DARKER / 2).mean()

    assert shadowed_share("glass") == 0
    assert 0.25 < shadowed_share("grate") < 0.65
    assert shadowed_share("metal") == 1


def test_a_vast_ground_leaves_shadows_sharp_and_is_sunlit_to_its_end():
    ground = yard().quad((-900, -900, -0.1), (900, -900, -0.1), (900, 900, -0.1), (-900, 900, -0.1))
    with Meter(matte(roof(ground, "plaster"))) as meter:
        inside, outside, far = (
            meter.level(point) for point in ((0.85, 0, 0), (1.15, 0, 0), (500, 300, -0.1))
        )
    assert inside < outside - DARKER
    assert far == pytest.approx(outside, abs=2)


def test_moving_shadows_leave_nothing_behind():
    level, random = matte(roof(yard(), "metal")), np.random.default_rng(5)
    last = posed(OVERHEAD, player=NOBODY, props=(cube(-1, 2, 2),), time=99)
    with Meter(level) as meter:
        fresh = meter.film(last)
        assert meter.level((1, 2, 0), props=last.props) < meter.level((1, -2, 0), props=last.props) - DARKER
        for step in range(30):
            moment = posed(
                OVERHEAD, player=NOBODY, props=(cube(*random.uniform((-4, -3, 1), (1, 3, 4))),), time=step
            )
            if step % 3:
                meter.film(moment)
            else:  # Prepared, but never drawn.
                meter.renderer.draw(moment)
        assert np.array_equal(meter.film(last), fresh)


def test_loading_another_level_does_not_lose_the_first_ones_shadows():
    level = matte(roof(yard(), "metal"))
    with Meter(level) as first, Meter(level) as second:
        assert np.array_equal(first.see(OVERHEAD), second.see(OVERHEAD))
        assert first.level((0, 0, 0)) < first.level((3, 3, 0)) - DARKER


def test_each_half_of_a_crossing_body_casts_on_its_own_side():
    portals = pair(upright((0, -3, 2), 0), upright((0, 3, 2), 0))  # Both face +Y.
    crossing = {"portals": portals, "props": (cube(0, -2.99, 2, inside=portals[0]),)}
    with Meter(matte(yard())) as meter:
        sunlit = meter.level((5, 0, 0))
        for plane in (-3, 3):
            assert meter.level((2, plane + 0.15, 0), **crossing) < sunlit - DARKER
            assert meter.level((2, plane - 0.15, 0), **crossing) == pytest.approx(sunlit, abs=1)


def test_each_half_of_a_crossing_body_is_lit_on_its_own_side():
    portals = pair(upright((0, -3, 1.3), 0), upright((0, 3, 1.3), 0))
    crossing = {"portals": portals, "props": (cube(0, -2.99, 1, inside=portals[0]),)}

    def tops(roofed):
        builder = yard((0, 0.01, -1)).box((-2, roofed - 2, 5), (2, roofed + 2, 5.2))
        with Meter(matte(builder)) as meter:
            return [meter.level((0, y + 0.15, 1.3), (0, y + 0.8, 2.2), **crossing) for y in (-3, 3)]

    (body_shaded, clone_lit), (body_lit, clone_shaded) = tops(-3), tops(3)
    assert body_shaded < body_lit - 20
    assert clone_shaded < clone_lit - 20


def test_a_body_out_of_the_sun_is_grounded_by_a_contact_shadow():
    with Meter(matte(closed_room())) as meter:
        bare, resting, aloft = (
            meter.level((0.36, 0, 0), (1.5, 0, 1), props=props)
            for props in ((), (cube(0, 0, 0.3),), (cube(0, 0, 3),))
        )
    assert resting < bare - 25
    assert aloft == bare


def test_a_contact_shadow_does_not_hang_over_a_ledge():
    with Meter(matte(closed_room().box((-2, -2, 0), (0, 2, 1.5)))) as meter:
        view = (0.25, 0, 1.5), (0.3, 0, 3)
        assert meter.level(*view, props=(cube(-0.1, 0, 1.8),)) == meter.level(*view)


def test_sparing_sunless_faces_the_shadow_map_changes_no_pixel(monkeypatch):
    level = matte(roof(yard((1, 0.4, -1)), "metal").box((-7, -7, 0), (7, 7, 0.1), tiles=30))
    spared = []
    real = SunShadows.sunless
    monkeypatch.setattr(
        SunShadows, "sunless", lambda *given: spared.append(real(*given)) or spared[-1].copy()
    )
    with Meter(level) as meter:
        quick = meter.see(OVERHEAD)
    monkeypatch.setattr(SunShadows, "sunless", lambda _, triangles: np.zeros(len(triangles), bool))
    with Meter(level) as meter:
        assert np.abs(quick - meter.see(OVERHEAD)).max() <= 1
    assert sum(each.sum() for each in spared) > 4


def test_sun_occlusion_never_hides_what_the_sun_reaches():
    random = np.random.default_rng(2)
    depth = np.full((301, 417), 100, np.uint16)
    depth[random.integers(301, size=12), random.integers(417, size=12)] = 900
    low = np.column_stack([random.integers((417, 301), size=(3000, 2)), np.full(3000, 500)])
    high = low + random.integers(0, 2 ** random.integers(1, 9, (3000, 1)), (3000, 3))
    reached = np.array(
        [depth[a[1] : b[1] + 1, a[0] : b[0] + 1].max() > 500 for a, b in zip(low, high, strict=True)]
    )
    hidden = SunOcclusion(depth).hides_each(low, high)
    assert not (hidden & reached).any()
    assert hidden.sum() > 0.7 * (~reached).sum()


def test_sun_occlusion_never_hides_a_triangle_that_the_sun_reaches():
    random = np.random.default_rng(3)
    depth = np.full((301, 417), 100, np.uint16)
    for x, y in random.integers((400, 290), size=(10, 2)):
        depth[y : y + 9, x : x + 9] = 900
    starts = random.uniform((0, 0, 500), (416, 300, 600), (1500, 1, 3))
    corners = np.concatenate(
        [starts, starts + 2, random.uniform((0, 0, 500), (416, 300, 600), (1500, 1, 3))], 1
    )
    x, y, _ = (random.dirichlet((0.5, 0.5, 0.5), 400) @ corners).clip(0, (416, 300, 600)).astype(int).T
    reached = (depth[y, x] > 600).any(axis=0)
    shade = SunOcclusion(depth)
    hidden = shade.hides_triangles(corners, 1.0)
    assert not (hidden & reached).any()
    assert hidden.sum() > 2 * shade.hides_each(corners.min(axis=1), corners.max(axis=1)).sum()


def standing(x, time, z=0.9):
    return posed(OVERHEAD, player=Body(0, "player", Pose(vec3(x, 0, z))), time=time)


@pytest.mark.parametrize(("quality", "casts"), [("low", False), ("medium", True), ("high", True)])
def test_the_player_casts_a_shadow_that_keeps_up_or_none_at_all(quality, casts):
    with Meter(matte(yard()), quality) as meter:
        sunlit = meter.level((5, 5, 0))
        beside = looking((1.2, -0.01, 1), (1.2, 0, 0))
        shadow, left_behind = (meter.film(standing(x, x), eye=beside)[48, 48].mean() for x in (0, 4))
    assert (shadow < sunlit - DARKER) == casts
    assert left_behind == pytest.approx(sunlit, abs=1)


def test_what_moves_beside_a_wall_with_no_thickness_repaints_nothing_until_the_sun_gets_in():
    def repaints(builder):
        with Meter(matte(builder.light("sun", direction=(1, 0, -1))), "medium") as meter:
            meter.film(standing(-3.6, 1, z=2.5))
            meter.renderer.draw(standing(-3.5, 2, z=2.5))
            return any(output.name == "sun" and output.active for output in meter.output.engine.windows)

    assert not repaints(closed_room())
    assert repaints(LevelBuilder().room((-4, -4, 0), (4, 4, 4), omit=("-x",)).element("@spawn"))


def test_the_shadow_map_has_sixteen_bits():
    with Meter(matte(yard())) as meter:
        meter.see(OVERHEAD)
        texture = meter.renderer.scene.root.get_shader_input("sun_depth").get_texture()
        assert texture.format == Texture.F_depth_component16


def test_a_driver_that_draws_no_shadow_map_gets_a_clear_error_and_nothing_is_kept(monkeypatch):
    level = matte(yard())
    with Meter(level) as meter:
        with monkeypatch.context() as broken, pytest.raises(DisplayError, match="cannot make a shadow map"):
            broken.setattr(sun_depth, "_render_alone", lambda *_: None)
            broken.setattr(sun_depth, "_TIMEOUT_SECONDS", 0)
            meter.renderer.show(replace(level, about=replace(level.about, sky="night")))
        meter.renderer.show(level)
        meter.see(OVERHEAD)
        assert "sky_night.jpg" not in {texture.name for texture in meter.output.gsg.get_prepared_textures()}
