import random

import pytest
from pyglm import glm
from pyglm.glm import vec3, vec4

from game.geometry.projection import Rect, Screen, bounds, near_plane

SCREEN = Screen.of((1366, 768), 70)
NO_PLANE = vec4(0, 0, 0, 1)


def pixel_of(point):
    x, y, _, w = SCREEN.to_pixels(NO_PLANE) * vec4(point, 1)
    return x / w, y / w


def test_the_field_of_view_is_vertical():
    assert pixel_of(vec3(0, 1, glm.tan(glm.radians(35)))) == pytest.approx((683, 768))


def test_a_cropped_projection_puts_a_point_on_the_same_pixel():
    rect, point = Rect(400, 122, 531, 300), vec3(-2, 5, -1.5)
    x, y, _, w = SCREEN.projection(rect, near_plane(0.1)) * vec4(point, 1)
    cropped = rect.left + (x / w + 1) / 2 * rect.width, rect.bottom + (y / w + 1) / 2 * rect.height
    assert cropped == pytest.approx(pixel_of(point), abs=1e-3)


def test_a_slanted_near_plane_clips_what_is_behind_it_and_nothing_beyond():
    chance = random.Random(1)
    for _ in range(2000):
        normal = glm.normalize(vec3(*(chance.gauss(0, 1) for _ in range(3))))
        plane = vec4(normal, -chance.uniform(0.01, 10))
        point = vec3(chance.uniform(-1.2, 1.2), 1, chance.uniform(-0.7, 0.7)) * 10 ** chance.uniform(-1, 4)
        _, _, z, w = SCREEN.projection(SCREEN.rect, plane) * vec4(point, 1)
        assert (-w <= z <= w) == (glm.dot(plane, vec4(point, 1)) >= 0)


def test_bounds_hold_every_visible_point_of_a_polygon_even_one_that_passes_behind_the_eye():
    chance, within, inside = random.Random(2), Rect(100, 50, 1000, 700), 0
    for _ in range(400):
        corners = [vec3(*(chance.uniform(-3, 3) for _ in range(3))) for _ in range(3)]
        rect = bounds(SCREEN.to_pixels(NO_PLANE), [vec4(corner, 1) for corner in corners], within)
        for _ in range(30):
            point = glm.mix(glm.mix(corners[0], corners[1], chance.random()), corners[2], chance.random())
            x, y = pixel_of(point)
            if point.y > 0 and within.left <= x < within.right and within.bottom <= y < within.top:
                inside += 1
                assert rect.left <= x < rect.right and rect.bottom <= y < rect.top
    assert inside > 500


def test_bounds_are_tight_and_even():
    square = [vec4(x, 10, z, 1) for x, z in ((-1, -1), (1, -1), (1, 1), (-1, 1))]
    assert bounds(SCREEN.to_pixels(NO_PLANE), square, SCREEN.rect) == Rect(628, 328, 738, 440)


def test_a_polygon_behind_the_eye_or_the_clip_plane_has_no_bounds():
    square = [vec4(x, 10, z, 1) for x, z in ((-1, -1), (1, -1), (1, 1), (-1, 1))]
    assert bounds(SCREEN.to_pixels(near_plane(11)), square, SCREEN.rect) is None
    assert (
        bounds(SCREEN.to_pixels(NO_PLANE), [vec4(-corner.xyz, 1) for corner in square], SCREEN.rect) is None
    )
