"""The portal gun: its ray, and where a portal fits."""
