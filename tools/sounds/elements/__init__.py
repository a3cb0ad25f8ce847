"""A module for an element's sounds, which has their recipes in its SHOTS and LOOPS."""
