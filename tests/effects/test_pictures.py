from dataclasses import replace

import numpy as np
import pytest
from PIL import Image
from pyglm.glm import vec3

from game import assets
from game.elements.exit.rules import ExitGateState
from game.elements.field.rules import FieldState
from game.level.gates import gate_openings
from game.level.level_builder import LevelBuilder
from game.render import graphics
from game.sim.element_state import State
from game.sim.events import Event, EventKind
from game.sim.moment import Beam, Portal
from tests.support.moments import moment, pair, pose
from tests.support.pictures import NOBODY, PLAIN, Studio, unlike

WALL = 100.0
A, B = pose((-1.5, WALL, 1.5), (0, -1, 0)), pose((1.5, WALL, 1.5), (0, -1, 0))
LINKED = pair(A, B)
LONE = (Portal("a", "a", LINKED[0].opening),)
NEAR = (0, WALL - 4, 1.5)
LEFT, RIGHT = np.s_[:, :160], np.s_[:, 160:]


def hall(*elements):
    builder = LevelBuilder()
    builder.room((-30, -5, 0), (30, WALL, 6))
    builder.box((10, WALL - 3, 0), (20, WALL - 2.5, 5), "metal")
    builder.element("@spawn", (0, 0, 0))
    for name, at, more in elements:
        builder.element(name, at, **more)
    return builder


def see(studio, eye=NEAR, forward=(0, 1, 0), events=(), **parts):
    now = replace(moment(eye, forward, **parts), player=NOBODY)
    studio.renderer.draw(now, events)
    graphics.render_frame()
    return np.asarray(graphics.read_picture(studio.output)).astype(int)


def bare(studio, *args, **parts):
    """The same picture with no effects in it."""
    effects = studio.renderer.scene.root.find("**/effects")
    effects.hide()
    picture = see(studio, *args, **parts)
    effects.show()
    return picture


def drawn(studio, *args, **parts):
    """Which pixels the effects change."""
    return unlike(see(studio, *args, **parts), bare(studio, *args, **parts), 4)


def blue(picture):
    return picture[..., 2] > picture[..., 0] + 100


def amber(picture):
    return picture[..., 0] > picture[..., 2] + 100


@pytest.fixture
def studio():
    with Studio(hall().level()) as studio:
        yield studio


def test_rims_take_their_colours_from_the_options_and_differ_in_pattern(studio):
    picture = see(studio, portals=LINKED)
    assert blue(picture[LEFT]).sum() > 200 and amber(picture[RIGHT]).sum() > 200
    studio.change(colour_b=PLAIN.colour_a, depth=0)
    as_a = see(studio, portals=LONE, time=20)
    see(studio, time=21)
    as_b = see(studio, portals=(Portal("b", "b", LONE[0].opening),), time=20)
    assert not amber(as_b).any()
    assert unlike(as_a, as_b, 40).sum() > 500


@pytest.mark.parametrize(
    ("portals", "depth", "filled"), [(LINKED, 8, False), (LINKED, 0, True), (LONE, 8, True)]
)
def test_a_portal_swirls_only_when_it_shows_no_view(studio, portals, depth, filled):
    studio.change(depth=depth)
    middle = drawn(studio, (-1.5, WALL - 4, 1.5), portals=portals)[65:115, 148:172]
    assert middle.mean() > 0.99 if filled else not middle.any()


def test_a_portal_shows_on_its_first_tick_clears_quickly_and_leaves_nothing(studio):
    fresh, eye = pair(A, B, opened_at=10), (-1.5, WALL - 4, 1.5)
    assert drawn(studio, eye, portals=fresh, time=10)[65:115, 148:172].mean() > 0.95
    assert not drawn(studio, eye, portals=fresh, time=10.3)[65:115, 148:172].any()
    sizes = [drawn(studio, eye, time=time).sum() for time in (10.32, 10.44, 10.6)]
    assert sizes[0] > sizes[1] > sizes[2] == 0


@pytest.mark.parametrize("eye", [(-1.5, 0, 1.5), (-28, WALL - 3, 1.5), (-3, WALL - 0.05, 1.5)])
def test_a_swirl_never_fights_with_its_wall(studio, eye):
    studio.change(fov=4 if vec3(eye).x != -3 else 60)
    covered = drawn(studio, eye, A.position - vec3(eye), portals=LONE)
    rows = np.flatnonzero(covered.any(axis=1))
    for row in covered[rows[len(rows) // 3 : -len(rows) // 3]]:
        columns = np.flatnonzero(row)
        assert len(columns) > 3 and row[columns[2] : columns[-2]].mean() > 0.95


def test_outlines_show_through_walls_only_with_the_gun(studio):
    hidden = (Portal("a", "a", replace(LONE[0].opening, pose=pose((15, WALL, 2), (0, -1, 0)))),)
    assert not drawn(studio, (15, WALL - 6, 2), portals=hidden).any()
    studio.change(show_gun=True)
    assert 100 < drawn(studio, (15, WALL - 6, 2), portals=hidden).sum() < 1500


@pytest.mark.parametrize("kind", ["laser", "bridge"])
def test_a_beam_looks_the_same_through_a_portal(studio, kind):
    portals = pair(A, pose((-30, 50, 1.5), (1, 0, 0)))
    beams = (Beam(kind, pose((-28, 47, 0.8), (0.2, 1, 0.1)), 8),)
    eye, window = pose((-1.5, WALL - 1, 1.5)), np.s_[30:150, 115:205]
    beyond = portals[0].through @ eye
    through = see(studio, eye.position, portals=portals, beams=beams)[window]
    direct = see(studio, beyond.position, beyond.forward, beams=beams)[window]
    beam = drawn(studio, beyond.position, beyond.forward, beams=beams)[window]
    assert beam.sum() > 300
    assert unlike(through, direct)[beam].mean() < 0.03


@pytest.mark.parametrize("kind", ["laser", "bridge"])
def test_beams_come_and_go(studio, kind):
    beams = (Beam(kind, pose((-3, WALL - 2, 1), (1, 0, 0)), 6, strikes=True),)
    assert drawn(studio, beams=beams).sum() > 400
    assert not drawn(studio).any()


@pytest.mark.parametrize(
    "event",
    [
        Event(EventKind.SHOT, vec3(NEAR), "a", legs=((vec3(NEAR), vec3(0, WALL, 1.5)), (vec3(), vec3()))),
        Event(EventKind.SHOT_REFUSED, vec3(0, WALL, 1.5), "b", normal=vec3(0, -1, 0)),
        Event(EventKind.DISSOLVE, vec3(0, WALL - 1, 1.5), "cube"),
    ],
    ids=lambda event: event.kind,
)
def test_an_event_flashes_repeatably_and_is_gone(studio, event):
    pictures = []
    for _ in range(2):
        see(studio, events=[event] * 30, time=10)
        pictures.append(see(studio, time=10.1))
        assert drawn(studio, time=10.1).sum() > 40
        assert not drawn(studio, time=12).any()
    assert not unlike(*pictures, 0).any()


@pytest.mark.parametrize(("framed", "depth"), [(True, 8), (False, 8), (False, 0)])
def test_a_gate_that_is_off_is_dark_if_framed_and_nothing_if_not(framed, depth):
    gates = [("@gate g", (x, WALL - 1, 1.5), {"yaw": 180, "framed": framed}) for x in (0, -20)]
    level = hall(*gates).level()
    off = tuple(Portal(face.name, "gate", face.opening) for face in gate_openings(level))
    with Studio(level, options=replace(PLAIN, depth=depth)) as studio:
        assert (drawn(studio, portals=off).sum() > 5000) if framed else not drawn(studio, portals=off).any()


def test_a_field_is_drawn_only_while_on():
    level = hall(("@field", (0, WALL - 1, 0), {})).level()
    key = level.of_type("field")[0].key
    with Studio(level) as studio:
        assert drawn(studio, states={key: FieldState(active=True)}).sum() > 5000
        assert not drawn(studio, states={key: FieldState(active=False)}).any()


def test_a_trail_lights_with_its_signal_and_stops_at_a_portal():
    level = hall(("@trail t", (-1.5, WALL, 0), {"pitch": 90, "scale": (1, 5, 1)})).level()
    key, eye = level.of_type("trail")[0].key, (-1.5, WALL - 1, 1.5)
    with Studio(level) as studio:
        off, on = (see(studio, eye, states={key: State(active=lit)})[:, 158:162] for lit in (False, True))
        assert on[..., 1].mean() > off[..., 1].mean() + 60
        assert not drawn(studio, eye, portals=LINKED)[:, 150:170].any()


def test_a_sign_follows_a_rebound_key():
    with Studio(hall(("@sign", (0, WALL, 1.5), {"yaw": 180, "text": "{jump}"})).level()) as studio:
        studio.change(key_names={"jump": "Space"})
        before = see(studio)
        studio.change(key_names={"jump": "J"})
        assert unlike(before, see(studio)).sum() > 60


def test_an_open_exit_shows_the_next_chamber_the_right_way_round(tmp_path, monkeypatch):
    monkeypatch.setattr(assets, "LEVELS", tmp_path)
    builder = hall(("@exitgate", (0, WALL - 1, 0), {"yaw": 180}))
    level = replace(builder.level(), path=builder.save(tmp_path / "01_here.glb"))
    builder.save(tmp_path / "02_next.glb")
    picture = Image.new("RGB", (64, 36), (255, 120, 0))
    picture.paste((0, 0, 255), (0, 0, 32, 36))
    picture.save(tmp_path / "02_next.jpg")
    key = level.of_type("exitgate")[0].key
    with Studio(level) as studio:
        opened, shut = (
            see(studio, states={key: ExitGateState(active=t > 0, opened=t)})[70:110] for t in (1.0, 0.0)
        )
    assert (
        blue(opened[:, 142:154]).mean() > 0.95 and amber(opened[:, 166:178]).mean() > 0.95
    )  # But for stars.
    assert shut[:, 142:178].mean() < 60
