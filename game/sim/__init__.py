"""The simulation: commands in, state and events out, with no window and no clock."""
