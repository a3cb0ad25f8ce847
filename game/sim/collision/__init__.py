"""What is solid, and how bodies and rays meet it."""
