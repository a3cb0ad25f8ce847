import subprocess
import sys
from pathlib import Path

# In a process of its own, since the fault is a hang that nothing inside it could interrupt.
LOAD_WHILE_PLAYING = """
import sys, threading
from game.bench.arenas import closet
from game.sim import snapshot
from game.sim.command import Command
from game.sim.world import World

sys.setswitchinterval(1e-6)
level = closet().level
world = World(level)
saved = snapshot.take(world)
loader = threading.Thread(target=lambda: [snapshot.restore(level, saved).aim() for _ in range(60)])
loader.start()
while loader.is_alive():
    world.step(Command(forward=1, yaw=3.0))
print("finished after", world.ticks)
"""


def test_worlds_can_be_made_and_freed_on_one_thread_while_another_plays():
    root = Path(__file__).parents[2]
    done = subprocess.run(
        [sys.executable, "-c", LOAD_WHILE_PLAYING],
        cwd=root,
        capture_output=True,
        text=True,
        timeout=60,
        check=True,
    )
    assert done.stdout.startswith("finished after")
    assert not done.stderr
