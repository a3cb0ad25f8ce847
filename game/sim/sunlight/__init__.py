"""Direct sunlight: the shafts that portals and mirrors throw, and how strongly a point is lit."""
