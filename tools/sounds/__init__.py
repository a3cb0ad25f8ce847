"""Synthesises every sound in sounds/. All that is pitched keeps to D major, as the music does."""
