"""A ball."""

from game.render.models.prop_model import PropModel


class BallModel(PropModel):
    contact_shadow = (0.25, 0.5, 0.72)


PROP_MODELS = {"ball": BallModel}
