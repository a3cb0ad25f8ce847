import subprocess

import pytest

from game.assets import MODELS, ROOT
from tests.support.model_contents import accessor_view, differences, document_of

PLAYER = (MODELS / "player.glb").read_bytes()
DOCUMENT = document_of(PLAYER)
PRIMITIVE = DOCUMENT["meshes"][0]["primitives"][0]


def test_the_shipped_models_are_what_their_scripts_make(blender_python, tmp_path):
    script = (
        "import pathlib, sys; from blender.models import MODELS\n"
        "for name, make in MODELS.items(): make(pathlib.Path(sys.argv[1], name + '.glb'))"
    )
    subprocess.run(
        [blender_python, "-c", script, tmp_path], cwd=ROOT, check=True, capture_output=True, timeout=300
    )
    names = sorted(path.name for path in MODELS.glob("*.glb"))
    assert sorted(path.name for path in tmp_path.iterdir()) == names
    for name in names:
        changed = differences((tmp_path / name).read_bytes(), (MODELS / name).read_bytes())
        assert not changed, f"{name} is out of date: run `python build.py assets {name[:-4]}`"


def edited(accessor, change):
    data = bytearray(PLAYER)
    accessor_view(data, DOCUMENT, accessor)[0, 0] += change
    return data


@pytest.mark.parametrize(
    ("accessor", "change", "noticed_in"),
    [
        (PRIMITIVE["attributes"]["POSITION"], 0.001, "POSITION"),
        (PRIMITIVE["attributes"]["NORMAL"], 0.02, "NORMAL"),
        (PRIMITIVE["indices"], 1, "POSITION"),
        (PRIMITIVE["attributes"]["JOINTS_0"], 1, "JOINTS_0"),
        (PRIMITIVE["attributes"]["WEIGHTS_0"], -0.01, "WEIGHTS_0"),
        (DOCUMENT["skins"][0]["inverseBindMatrices"], 0.001, "bind pose"),
        (DOCUMENT["animations"][0]["samplers"][0]["output"], 0.001, "values"),
    ],
    ids=["vertex", "normal", "triangle", "joint", "weight", "bind pose", "keyframe"],
)
def test_the_comparison_notices_one_changed_number(accessor, change, noticed_in):
    assert noticed_in in {path[-1] for path in differences(PLAYER, edited(accessor, change))}


@pytest.mark.parametrize(
    ("old", "new", "kind"),
    [
        (b'"name":"gun"', b'"name":"gum"', "part"),
        (b'"name":"walk"', b'"name":"wade"', "clip"),
        (b'"roughnessFactor":0.', b'"roughnessFactor":1.', "material"),
    ],
)
def test_the_comparison_notices_a_changed_part_clip_or_material(old, new, kind):
    assert kind in {path[0] for path in differences(PLAYER, PLAYER.replace(old, new, 1))}


def test_the_comparison_allows_rounding():
    nudged = edited(PRIMITIVE["attributes"]["POSITION"], 1e-5)
    assert nudged != PLAYER
    assert not differences(PLAYER, nudged)
