"""mypy sees vectors and Panda, and our stub of PyGLM says only what is true."""

import ast
import re
import subprocess
import sys

from pyglm import glm

from game.assets import ROOT

MISTAKES = """
from panda3d.core import NodePath
from game.sim.player.player import Player

def blunder(player: Player, node: NodePath) -> None:
    player.position = "north"
    player.velocity = player.rotation * player.rotation
    node.set_pos("up")
    player.position = player.rotation * player.velocity * 2
"""


def test_mypy_notices_a_wrong_vector_and_a_wrong_call_of_panda(tmp_path):
    (path := tmp_path / "mistakes.py").write_text(MISTAKES, encoding="utf-8")
    said = subprocess.run(
        [sys.executable, "-m", "mypy", path], cwd=ROOT, capture_output=True, text=True
    ).stdout
    assert re.findall(r"mistakes.py:(\d+): error", said) == ["6", "7", "8"], said


def test_all_that_the_stub_declares_exists():
    stub = ast.parse((ROOT / "stubs/pyglm/glm.pyi").read_bytes())
    public = [node for node in stub.body if hasattr(node, "body") and node.name[0] != "_"]
    for node in public:
        thing = getattr(glm, node.name)
        for member in node.body if isinstance(node, ast.ClassDef) else ():
            if isinstance(member, ast.AnnAssign):
                assert type(getattr(thing(), member.target.id)).__name__ == member.annotation.id
    assert len(public) > 30
