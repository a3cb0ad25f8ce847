"""Paints everything in textures/. Run it as `python -m tools.textures [NAME...]`."""
