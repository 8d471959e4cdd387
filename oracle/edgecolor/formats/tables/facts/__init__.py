"""What can be said of a cell, a name or a column by looking. Nothing here decides a reading."""
