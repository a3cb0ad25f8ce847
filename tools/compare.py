"""`python build.py compare COMMIT`: this checkout's speed over that commit's, in its own chambers.

Both play that commit's level files, in processes that take turns, and each reports its best.
"""

import argparse
import io
import json
import os
import subprocess
import sys
import tarfile
import tempfile
from pathlib import Path

from game.assets import ROOT

CHAMBERS = ("03_gap", "05_weight", "11_ray", "13_veil", "14_clockwork", "17_heavy")
ROUNDS = 3

# It uses only what release 1 has, so that any commit since can run it.
_MEASURE = """
import json, sys, time
from pathlib import Path
from game.bench.table import time_view
from game.level.load import load_level
from game.render.options import RenderOptions
from game.sim.script import commands, load_script
from game.sim.world import World

figures = {"tick": 0.0, "frame": 0.0}
for path in map(Path, sys.argv[1:]):
    level = load_level(path, inspect=False)
    world, played = World(level), []
    for command in commands(load_script(path.with_suffix(".solution")), world):
        world.step(command)
        played.append(command)
    world, started = World(level), time.process_time()
    for command in played:
        world.step(command)
    figures["tick"] += (time.process_time() - started) * 1000 / len(played)
    figures["frame"] += time_view(level, None, (1280, 720), RenderOptions(quality="low"), True)["frame_ms"]
print(json.dumps({name: total / (len(sys.argv) - 1) for name, total in figures.items()}))
"""


def _measure(tree: Path, levels: list[Path]) -> dict[str, float]:
    environment = os.environ | {"PYTHONPATH": str(tree)}
    said = subprocess.check_output([sys.executable, "-c", _MEASURE, *levels], cwd=tree, env=environment)
    return json.loads(said)


def main() -> int:
    parser = argparse.ArgumentParser(prog="python build.py compare", description=__doc__)
    parser.add_argument("commit", metavar="COMMIT")
    commit = parser.parse_args().commit
    archive = subprocess.run(["git", "archive", "--end-of-options", commit], cwd=ROOT, capture_output=True)
    if archive.returncode:
        parser.error(f"git cannot find {commit}. Give a commit of this repository, such as 241b258")
    with tempfile.TemporaryDirectory() as folder, tarfile.open(fileobj=io.BytesIO(archive.stdout)) as files:
        files.extractall(folder, filter="data")
        levels = [Path(folder, "levels", f"{name}.glb") for name in CHAMBERS]
        runs = [[_measure(tree, levels) for tree in (Path(folder), ROOT)] for _ in range(ROUNDS)]
    for name in ("tick", "frame"):
        then, now = (min(run[side][name] for run in runs) for side in (0, 1))
        print(f"{name:6}{then:8.3f} ms at {commit}, {now:.3f} ms now: {now / then:.2f} x")
    return 0


if __name__ == "__main__":
    sys.exit(main())
