"""Where the player's files are."""

from __future__ import annotations

import os
from dataclasses import dataclass
from pathlib import Path

from platformdirs import PlatformDirs


@dataclass(frozen=True)
class Home:
    settings: Path
    progress: Path
    saves: Path
    levels: Path
    logs: Path

    @staticmethod
    def find() -> Home:
        """The platform's usual folders, or $ELSEWALL_HOME. Nothing is made until it is written."""
        if chosen := os.environ.get("ELSEWALL_HOME"):
            config = data = Path(chosen).expanduser().absolute()
            logs = data / "logs"
        else:
            usual = PlatformDirs("elsewall", appauthor=False)
            config, data, logs = usual.user_config_path, usual.user_data_path, usual.user_log_path
        return Home(config / "settings.toml", data / "progress.json", data / "saves", data / "levels", logs)
