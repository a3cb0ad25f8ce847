import numpy as np
import pytest

from game.assets import MODELS
from game.level.registry import ELEMENT_TYPES, PROP_TYPES, types_with
from game.render.effects.element_effect import EFFECTS
from game.render.models.element_model import MODELS as ELEMENT_MODELS
from game.render.models.prop_model import PROP_MODELS
from game.render.shading.model_loader import load_model
from tests.support.model_studio import hall, moment

NAMES = sorted(path.stem for path in MODELS.glob("*.glb"))


def test_every_element_that_can_be_seen_has_a_model():
    unseen = types_with("bodiless", "volume", "start")
    assert {*ELEMENT_MODELS, *PROP_MODELS, *EFFECTS, *unseen} == set(ELEMENT_TYPES)
    assert set(PROP_MODELS) == set(PROP_TYPES)


@pytest.mark.parametrize("name", PROP_TYPES)
def test_a_prop_fills_its_collision_shape(name):
    assert np.allclose(load_model(name).get_tight_bounds(), ELEMENT_TYPES[name].box, atol=0.004)


@pytest.mark.parametrize(
    ("name", "weight"),
    [
        (name, None)
        for name in ("exit", "exitgate", "dispenser", "switch", "pad", "laser", "receiver", "bridge")
    ]
    + [("button", weight) for weight in (5, 60, 150)],
)
def test_a_solid_element_fills_its_box(studio, name, weight):
    properties = {"weight": weight} if weight else {}
    (spec,) = studio.show(hall().element(f"@{name}", (3, 2, 1), yaw=90, **properties)).of_type(name)
    studio.draw(moment(0.0))
    corners = np.array(spec.box.corners())
    assert np.allclose(studio.bounds(spec.key), (corners.min(axis=0), corners.max(axis=0)), atol=0.045)


@pytest.mark.parametrize("name", NAMES)
def test_models_keep_within_their_budgets(name):
    nodes = (
        found.node()
        for found in load_model(name).find_all_matches("**/+GeomNode")
        if "far " not in str(found)
    )
    geoms = [geom for node in nodes for geom in node.get_geoms()]
    triangles = sum(primitive.get_num_faces() for geom in geoms for primitive in geom.get_primitives())
    assert 100 < triangles <= (4000 if name in ("gun", "player") else 1700)
    assert len(geoms) <= 3
