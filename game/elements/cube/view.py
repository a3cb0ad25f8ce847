"""A cube."""

from game.render.models.prop_model import PropModel

PROP_MODELS = {"cube": PropModel}
