"""One module for each element's sounds, with their recipes in SHOTS and LOOPS."""
