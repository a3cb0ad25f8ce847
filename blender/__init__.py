"""The Blender add-on, and the scripts that make the shipped chambers and models with it."""
