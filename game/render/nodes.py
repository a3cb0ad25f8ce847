"""Small NodePath utilities."""

from panda3d.core import NodePath

from game.geometry.pose import Pose
from game.render.convert import panda_matrix


def place(node: NodePath, pose: Pose) -> None:
    node.set_mat(panda_matrix(pose.matrix()))


def set_shown(node: NodePath, shown: bool) -> None:
    if shown:
        node.show()
    else:
        node.hide()
