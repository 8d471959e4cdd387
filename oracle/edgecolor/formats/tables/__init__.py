"""Text as rows and columns, for edge lists and colorings alike."""
