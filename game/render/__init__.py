"""Draws a Moment: plan the views, then run them through the buffer chain."""
