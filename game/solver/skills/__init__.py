"""What a player's hands can do. Each skill watches the world as it writes its lines, and corrects itself."""
