"""A cube."""

from game.render.figures.prop_model import PropModel

PROP_MODELS = {"cube": PropModel}
