"""An element's package is the only place that names it."""

import ast
import zipfile

import pytest

from blender.package import build_addon
from game.assets import ROOT
from game.level import schema
from game.level.registry import ELEMENT_TYPES, PROP_TYPES, Table
from game.sim.elements.runner import RULES
from game.sim.props.prop import KINDS

LOWER_LAYERS = ("ui", "render", "sound", "storage", "sim", "level", "geometry")

# Words that the engine has for things of its own, and that an element is named after.
HOMONYMS = {
    "gate": "the style of a portal face that is built into the level",
    "portal": "a surface property, and the names of nodes",
    "gun": "a setting of the level, and the model in the player's hand",
    "prompt": "the sound of a line that appears on screen",
    "chamber": "the music outside the title",
}


def strings_in(path):
    nodes = ast.walk(ast.parse(path.read_text("utf-8")))
    return {node.value for node in nodes if isinstance(node, ast.Constant) and isinstance(node.value, str)}


@pytest.mark.parametrize("layer", LOWER_LAYERS)
def test_no_lower_layer_names_an_element(layer):
    paths = sorted((ROOT / "game" / layer).rglob("*.py"))
    named = {path.name: strings_in(path) & ({*ELEMENT_TYPES} - {*HOMONYMS}) for path in paths}
    assert paths and {name: words for name, words in named.items() if words} == {}
    assert not [path.name for path in paths if '.of_type("' in path.read_text("utf-8")]


def test_the_tables_are_keyed_by_declared_types():
    assert set(KINDS) == set(PROP_TYPES)
    for table in (RULES, Table("view", "MODELS"), Table("view", "EFFECTS"), Table("audio", "AUDIO")):
        assert table and set(table) <= set(ELEMENT_TYPES)


def test_the_add_on_carries_the_same_declarations(tmp_path):
    source = zipfile.ZipFile(build_addon(tmp_path)).read("bundled/registry.py").decode()
    bundled = dict(vars(schema))
    exec(source.partition("\n")[2], bundled)
    assert list(bundled["ELEMENT_TYPES"].items()) == list(ELEMENT_TYPES.items())
