"""One module for each element's models, which lists them in BUILDERS. Each is found automatically."""
