"""Portal views: a pure plan, and the chain of buffers that carries it out."""
