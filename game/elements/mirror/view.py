"""A heliostat, whose disc lies in the opening of its shaft."""

import math

from panda3d.core import NodePath
from pyglm import glm
from pyglm.glm import vec3

from game.level.materials import Colour
from game.render.models.prop_model import PropModel
from game.sim.moment import Body, Moment
from game.sim.sun_shaft import Shaft

AT_REST = vec3(0, 0.82, 0.57)  # The way that the disc faces in the shade.
DIM, SHINING = (0.5, 0.3, 0.08), (3.0, 1.9, 0.5)


class MirrorModel(PropModel):
    contact_shadow = (0.3, 0.7, 0.8)

    @staticmethod
    def lamp(body: Body, moment: Moment) -> Colour:
        return SHINING if _shaft_of(body, moment) else DIM

    @staticmethod
    def move_parts(model: NodePath, body: Body, moment: Moment) -> None:
        shaft = _shaft_of(body, moment)
        x, y, z = glm.conjugate(body.pose.rotation) * shaft.opening.normal if shaft else AT_REST
        heading, pitch = math.degrees(math.atan2(-x, y)), math.degrees(math.atan2(z, math.hypot(x, y)))
        model.find("**/fork").set_h(heading)
        model.find("**/disc").set_hpr(heading, pitch, 0)


def _shaft_of(body: Body, moment: Moment) -> Shaft | None:
    return next((shaft for shaft in moment.shafts if shaft.body == body.id), None)


PROP_MODELS = {"mirror": MirrorModel}
