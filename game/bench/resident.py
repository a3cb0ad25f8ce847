"""How much memory this process holds."""

import os
from pathlib import Path

from panda3d.core import GraphicsPipeSelection

from game.render import graphics


def resident_megabytes() -> float:
    statm = Path("/proc/self/statm")
    if statm.exists():  # Panda reports nothing on Linux.
        return int(statm.read_text(encoding="ascii").split()[1]) * os.sysconf("SC_PAGE_SIZE") / 2**20
    graphics.configure()
    machine = GraphicsPipeSelection.get_global_ptr().make_default_pipe().get_display_information()
    machine.update_memory_information()
    return machine.get_process_memory() / 2**20
