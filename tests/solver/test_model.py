"""The solver's model of a level agrees with geometry and with the simulation."""

from random import Random

import numpy as np
import pytest
from pyglm import glm
from pyglm.glm import vec3

from game.level.level_builder import LevelBuilder
from game.sim.command import Command
from game.solver.flight import Steering, fly
from game.solver.heightfield import Grid, Heightfield, Obstacles
from game.solver.plaster import Site
from game.solver.sight import Aims
from tests.support.solving import hall, panel, situation


@pytest.mark.parametrize("seed", range(4))
def test_a_cylinder_is_free_just_where_it_meets_no_point_of_a_triangle(seed):
    random, radius, height = np.random.default_rng(seed), 0.35, 1.8
    triangles = (random.uniform(-2, 2, (6, 1, 3)) + random.uniform(-1.5, 1.5, (6, 3, 3))).astype(np.float32)
    triangles[0, 1, :2] = triangles[0, 0, :2]  # One is upright,
    triangles[1, :, 2] = 0.5  # and one is level.
    grid = Grid.over(vec3(-4), vec3(4), vec3(), 0.35)
    field = Heightfield(grid, [Obstacles.of(triangles, grid, radius, height)], radius)
    steps = np.linspace(0, 1, 90)
    weights = np.array([(a, b, 1 - a - b) for a in steps for b in steps if a + b <= 1 + 1e-9])
    points = (weights @ triangles).reshape(-1, 3)

    def meets(feet, margin):
        offsets = points - feet
        inside = np.hypot(offsets[:, 0], offsets[:, 1]) < radius + margin
        return (inside & (np.abs(offsets[:, 2] - height / 2) < height / 2 + margin)).any()

    columns = grid.columns(*random.uniform(-3, 3, (2, 300)))
    feet = np.column_stack([*grid.centres(columns), random.uniform(-4, 3, 300)])
    free = field.is_free(feet)
    assert 20 < free.sum() < 280
    assert not any(meets(each, -1e-3) for each in feet[free])
    assert all(meets(each, 0.06) for each in feet[~free])


@pytest.mark.parametrize(("height", "joined"), [(0.3, True), (0.95, True), (1.2, False)])
def test_a_ledge_is_in_the_region_if_a_jump_gains_it(height, joined):
    builder = hall().box((-4, 5, 0), (4, 11, height), "metal")
    now = situation(builder)
    assert now.region.holds(now.terrain.graph.nearest(vec3(0, 8, height))) == joined
    jumper = situation(builder, "goto 0 4.5\njump\nhold forward 1.5").player
    assert (jumper.feet.z > height - 0.05) == joined


@pytest.mark.parametrize(("gap", "joined"), [(1.1, True), (0.6, False)])
def test_a_gap_in_a_thin_wall_joins_two_sides_if_the_player_fits(gap, joined):
    builder = hall()
    for left, right in ((-4, 0), (gap, 4)):
        builder.quad((left, 5, 0), (right, 5, 0), (right, 5, 5), (left, 5, 5), "metal")
    now = situation(builder)
    assert now.region.holds(now.terrain.graph.nearest(vec3(0, 8, 0))) == joined


def test_a_path_goes_round_liquid():
    now = situation(hall().element("@liquid", (-1.5, 5, 0.3), scale=(2.5, 1, 1)))
    graph = now.terrain.graph
    corners = graph.path(now.node, graph.nearest(vec3(0, 9, 0)), np.zeros(len(graph.points)))
    assert max(graph.point(node).x for node in corners) > 1.0


@pytest.mark.parametrize("seed", range(8))
def test_a_steered_flight_lands_where_the_simulation_lands_it(seed):
    random = Random(seed)
    builder = LevelBuilder().room((-30, -30, 0), (30, 30, 30), "metal").element("@spawn", (0, 0, 6))
    now = situation(builder, "tick 1 -")
    world, player = now.world, now.player
    player.velocity = vec3(random.uniform(-9, 9), random.uniform(-9, 9), random.uniform(-3, 12))
    player.view.yaw, ticks = random.uniform(-180, 180), random.randint(0, 150)
    steering = Steering(np.array([tuple((player.view.heading * vec3(0, 1, 0)).xy)]), np.array([ticks / 120]))
    start, velocity = np.array([tuple(player.feet)]), np.array([tuple(player.velocity)])
    landing = fly(now.terrain.field, start, velocity, steering, 1.0).feet[0]
    while not player.grounded:
        world.step(Command(forward=ticks > 0))
        ticks -= 1
    assert glm.distance(player.feet, vec3(*landing)) < 0.6


def test_no_flight_passes_a_wall_of_no_thickness():
    now = situation(hall().quad((-4, 5, 0), (4, 5, 0), (4, 5, 5), (-4, 5, 5), "metal"))
    velocities = np.array([(0, speed, 3) for speed in range(6, 36)], float)
    starts = np.tile((0.0, 1.0, 1.0), (len(velocities), 1))
    landings = fly(now.terrain.field, starts, velocities, Steering.none(len(velocities)), 1.0)
    assert (landings.feet[:, 1] < 5).all() and (landings.feet[:, 1] > 4).all()


@pytest.mark.parametrize(("material", "shows"), [("grate", True), ("glass", False), ("metal", False)])
def test_plaster_shows_through_a_grate_alone(material, shows):
    now = situation(panel(hall().box((-4, 5, 0), (4, 5.1, 5), material), 4, 9))
    assert bool(now.shootable()) == shows


def test_plaster_does_not_show_through_a_field():
    now = situation(panel(hall().element("@field", (0, 5, 0), scale=(4, 1, 2)), 4, 9))
    assert now.survey.plaster.sites(1.0) and not now.shootable()


def test_a_shot_through_a_gate_goes_where_the_model_says():
    builder = hall().room((20, -1, 0), (28, 11, 5), "metal")
    builder.quad((23, -0.9, 0), (23, -0.9, 2.8), (25, -0.9, 2.8), (25, -0.9, 0), "plaster")
    builder.element("@gate g", (0, 4, 1.25), yaw=180).element("@gate g", (24, 6, 1.25), yaw=180)
    now = situation(builder)
    site = now.shootable()[0]
    assert now.can_shoot(site) and not now.can_shoot(Site(vec3(27.9, 10, 4), vec3(-1, 0, 0)))
    x, y, z = now.sight.aim_at(now.player.eye, Aims([site]))
    assert site.holds(situation(builder, f"look {x} {y} {z}\nfire a").world.gun.face("a").opening)
