"""What the rules of an element are built on, and what runs those of one level."""
