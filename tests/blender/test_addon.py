"""Real Blender installs the add-on's zip and works its operators; the game then reads what it exports."""

import os
from pathlib import Path

import numpy as np
import pytest

from game.level.catalogue import campaign, extras
from game.level.load import load_level
from game.level.materials import TILE_METRES, Surface
from game.level.registry import ELEMENT_TYPES
from game.sim.script import commands, load_script, parse_script
from game.sim.world import World
from tests.support.in_blender import run_scene

SHIPPED = [path for path in campaign() + extras() if path.with_suffix(".solution").exists()]


def scene(name, *arguments):
    @pytest.fixture(scope="module")
    def run(blender_python, tmp_path_factory):
        folder = tmp_path_factory.mktemp("an author's földer")
        return folder, run_scene(blender_python, name, folder, *arguments, installed=True)

    return run


tutorial = scene("tutorial")
interface = scene("interface")
round_trip = scene("round_trip", *SHIPPED)


def played(level, script):
    world = World(level)
    for command in commands(script, world):
        world.step(command)
    return world


def lightmap_places(level):
    """Sums that change if any part of the level moves on its lightmap."""
    return sum(
        np.square(batch.positions[batch.triangles.ravel()], dtype=float).T
        @ batch.lightmap_uvs[batch.triangles.ravel()]
        for batch in level.batches
        if batch.lightmap_uvs is not None
    )


def test_a_new_chamber_is_lit_and_playable(tutorial):
    folder, report = tutorial
    level = load_level(folder / "new.glb")
    assert report["new"] == []
    assert [light.kind for light in level.lights] == ["sun"]
    assert played(level, parse_script("goto 0 1.6", "walk")).completed


def test_the_game_solves_the_tutorials_chamber(tutorial):
    folder, report = tutorial
    level = load_level(folder / "first.glb")
    world = played(level, load_script(Path(__file__).with_name("first.solution")))
    assert (world.completed, world.deaths, report["finished"]) == (True, 0, [])
    assert (level.about.title, level.about.sky) == ("My First Chamber", "dawn")


def test_marked_faces_refuse_portals(tutorial):
    folder, _ = tutorial
    shot = parse_script("look 6 -1 1.5\nfire a", "shot")
    assert played(load_level(folder / "new.glb"), shot).state()["portals"]["a"]
    assert not played(load_level(folder / "first.glb"), shot).state()["portals"]["a"]


def test_a_finding_selects_its_object_and_wiring_fixes_it(tutorial):
    _, report = tutorial
    assert [name for _, name, _ in report["unwired"]] == report["selected"] == ["@button vault"]
    assert report["door"] == "@door vault"


def test_a_bake_outlasts_saving_but_not_a_change_of_shape(tutorial):
    folder, report = tutorial
    first, reopened, changed = (
        load_level(folder / f"{name}.glb") for name in ("first", "reopened", "changed")
    )
    assert first.lightmap.picture.data == reopened.lightmap.picture.data
    assert changed.lightmap is None
    assert "Bake again" in report["changed"]


def test_an_export_does_not_give_away_the_authors_folder(tutorial):
    folder, _ = tutorial
    assert b"first.glb" not in (folder / "first.glb").read_bytes()


def test_every_element_is_in_the_menu_with_a_field_for_every_property(interface):
    folder, _ = interface
    edited = {each.type: each for each in load_level(folder / "every.glb").elements if each.word == "west"}
    assert edited.keys() == ELEMENT_TYPES.keys()
    for kind in ELEMENT_TYPES.values():
        for wanted in kind.properties:
            number = max(2.0, wanted.limits[0]) if wanted.limits else 2.0
            by_type = {bool: not wanted.default, str: "west", float: number}[type(wanted.default)]
            assert edited[kind.name].properties[wanted.name] == (wanted.choices or [by_type])[-1]
        if kind.sizing == "mesh":
            assert list(edited[kind.name].box.half * 2) == pytest.approx(np.ptp(kind.box, axis=0), abs=1e-4)


def test_wiring_joins_controls_logic_doors_and_gates(interface):
    folder, report = interface
    level = load_level(folder / "wired.glb")
    (button,), (switch,), (both,), (door,) = map(level.of_type, ("button", "switch", "and", "door"))
    gates = level.of_type("gate")
    assert sorted(both.signals("inputs")) == sorted({button.word, switch.word})
    assert door.word == both.word not in ("", button.word, switch.word)
    assert gates[0].word == gates[1].word != ""
    assert [signal for gate in gates for signal in gate.signals("signal")] == [button.word]
    assert report["links"] == [f"Worked by {button.name}", f"Worked by {switch.name}", f"Works {door.name}"]


def test_export_keeps_own_textures_and_lays_out_standard_ones_at_the_fixed_scale(interface):
    folder, report = interface
    level = load_level(folder / "own.glb")
    (tartan,) = (each for each in level.batches if each.material.name == "Tartan")
    assert tartan.material.colour_map and tartan.uvs.min() == 0 and tartan.uvs.max() == 1
    red = [each for each in level.batches if each.material.name == "metal_red"]
    assert sum(len(each.triangles) for each in red) == 24
    for batch in red:
        a, b = batch.triangles[:, 0], batch.triangles[:, 1]
        metres = np.linalg.norm(batch.positions[a] - batch.positions[b], axis=1)
        assert np.linalg.norm(batch.uvs[a] - batch.uvs[b], axis=1) * TILE_METRES == pytest.approx(
            metres, abs=1e-3
        )
        assert batch.material.surface == Surface.METAL
    assert level.high.z < 20, "an object that is disabled in renders was exported"
    assert report["after export"] == ["EDIT", 6, True]


@pytest.mark.skipif(os.name != "posix", reason="the stand-in for the game is a shell script")
def test_play_starts_one_game_that_watches_the_export(interface):
    folder, _ = interface
    assert (folder / "started.txt").read_text(encoding="utf-8") == f"{folder / 'played.glb'} --watch\n"
    assert load_level(folder / "played.glb").of_type("exit")


@pytest.mark.parametrize(
    ("mistake", "advice"),
    [
        ("wire", "Select a control"),
        ("mark", "Select a mesh"),
        ("doorway", "3D cursor on a wall"),
        ("open", "broken.glb"),
        ("export", "folder.glb"),
        ("play", "Preferences"),
    ],
)
def test_a_mistake_gets_advice(interface, mistake, advice):
    message = interface[1]["mistakes"][mistake]
    assert advice in message and "Traceback" not in message


@pytest.mark.parametrize("path", SHIPPED, ids=lambda path: path.stem)
def test_a_shipped_level_opens_and_exports_to_one_that_its_solution_solves(round_trip, path):
    original, again = load_level(path), load_level(round_trip[0] / path.name)
    assert again.about == original.about
    assert [(each.key, each.properties) for each in again.elements] == [
        (each.key, each.properties) for each in original.elements
    ]
    assert (again.lightmap and again.lightmap.picture.data) == (
        original.lightmap and original.lightmap.picture.data
    )
    assert lightmap_places(again) == pytest.approx(lightmap_places(original), rel=1e-3)
    world = played(again, load_script(path.with_suffix(".solution")))
    assert (world.completed or original.about.sandbox) and world.deaths == 0
