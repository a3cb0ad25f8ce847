"""The player's files: settings, progress and saves."""
