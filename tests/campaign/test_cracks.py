"""A dashed seam shows where two faces nearly meet, and where one just breaks through another."""

import numpy as np
import pytest

from game.geometry.polygons import area_vectors
from game.level.catalogue import campaign, extras
from game.level.level_builder import LevelBuilder
from game.level.load import load_level
from game.level.rays import Triangles
from tests.campaign.test_flicker import in_the_open

NARROWEST, WIDEST = 0.0005, 0.015
SHORTEST = 0.1  # Of an edge that is looked at.
GLANCING = 0.25  # The sine of the angle between an edge and a face.
FEWEST_DASHES, DASHES_WITHIN = 3, 1.5  # One alone, as where two mouldings meet, is no seam.
ALONG = (0.2, 0.5, 0.8)


def unit(vectors):
    return vectors / np.linalg.norm(vectors, axis=-1, keepdims=True)


def free_edges(corners):
    """The start, the run and the triangle of each edge that only one triangle has."""
    starts, ends = corners.reshape(-1, 3), np.roll(corners, -1, axis=1).reshape(-1, 3)
    keys = np.rint(np.c_[starts + ends, np.abs(starts - ends)] * 2000)
    _, same, counts = np.unique(keys, axis=0, return_inverse=True, return_counts=True)
    free = (counts[same.ravel()] == 1) & (np.linalg.norm(ends - starts, axis=1) > SHORTEST)
    return starts[free], (ends - starts)[free], np.flatnonzero(free) // 3


def cracks(level):
    """Places where two free edges face each other across a hairline that can be seen through."""
    corners = np.concatenate([batch.positions[batch.triangles] for batch in level.batches]).astype(float)
    solid = Triangles(corners)
    starts, runs, rows = free_edges(corners)
    normals = unit(area_vectors(corners[rows]))
    ways = unit(runs)
    outward = np.cross(ways, normals)
    low, high = np.minimum(starts, starts + runs) - WIDEST, np.maximum(starts, starts + runs)
    meet = ways @ ways.T < -0.95
    for axis in range(3):
        meet &= (low[:, None, axis] <= high[:, axis]) & (high[:, None, axis] >= low[:, axis])
    one, other = np.nonzero(meet & (normals @ normals.T > 0))
    places = []
    for share in ALONG:
        points = starts[one] + runs[one] * share
        along = ((points - starts[other]) * runs[other]).sum(axis=1) / np.square(runs[other]).sum(axis=1)
        gaps = starts[other] + runs[other] * along[:, None] - points
        apart = np.minimum((gaps * outward[one]).sum(axis=1), -(gaps * outward[other]).sum(axis=1))
        found = (along > 0) & (along < 1) & (apart > NARROWEST) & (np.linalg.norm(gaps, axis=1) < WIDEST)
        for middle, normal in zip((points + gaps / 2)[found], normals[one[found]], strict=True):
            _, (filled,) = solid.cast(middle + normal * 0.01, -normal[None], 0.012)
            if filled < 0 and in_the_open(solid, middle, normal):
                places.append(middle.round(2).tolist())
    return places


def slivers(level):
    """Places where a free edge runs along inside a face of another material, and just breaks through."""
    corners = np.concatenate([batch.positions[batch.triangles] for batch in level.batches]).astype(float)
    names = np.repeat([b.material.name for b in level.batches], [len(b.triangles) for b in level.batches])
    solid, facing, places = Triangles(corners), unit(area_vectors(corners)), []
    starts, runs, rows = free_edges(corners)
    for start, run, row in zip(starts, runs, rows, strict=True):
        length = np.linalg.norm(run)
        (along,), (crossed,) = solid.cast(start + run * 0.01, run[None] / length, length * 0.98)
        if crossed < 0 or names[crossed] == names[row]:
            continue
        normal = facing[crossed]
        climb = run @ normal / length
        proud = (np.array([start, start + run]) - corners[crossed, 0]) @ normal
        place = start + run * (0.01 + along / length)
        if abs(climb) < GLANCING and NARROWEST < proud.max() < WIDEST and in_the_open(solid, place, normal):
            places.append(place.round(2).tolist())
    return places


@pytest.mark.parametrize(("gap", "found"), [(0, False), (0.004, True), (-0.004, False), (0.1, False)])
def test_two_rugs_show_a_crack_only_if_they_nearly_meet(gap, found):
    room = LevelBuilder().room((-4, -4, 0), (4, 4, 4)).element("@spawn")
    for left, right in ((-1, 0), (gap, 1)):
        room.quad((left, 0, 0.02), (right, 0, 0.02), (right, 1, 0.02), (left, 1, 0.02), "metal_red")
    assert bool(cracks(room.level())) == found


@pytest.mark.parametrize(("top", "found"), [(0.005, True), (-0.005, False), (0.1, False)])
def test_a_face_under_the_floor_shows_a_sliver_only_if_it_just_breaks_through(top, found):
    room = LevelBuilder().room((-4, -4, 0), (4, 4, 4)).element("@spawn")
    room.quad((0, 0, -0.02), (1, 0, top), (1, 1, -0.02), (0, 1, -0.045), "metal_red")
    assert bool(slivers(room.level())) == found


@pytest.mark.parametrize("path", [*campaign(), *extras()], ids=lambda path: path.stem)
def test_no_shipped_level_has_a_seam(path):
    level = load_level(path)
    places = np.reshape(cracks(level) + slivers(level), (-1, 3))
    neighbours = (np.linalg.norm(places[:, None] - places, axis=2) < DASHES_WITHIN).sum(axis=1)
    assert places[neighbours >= FEWEST_DASHES].tolist() == []
