"""A module for an element's models, which lists them in its BUILDERS. They are found by looking."""
