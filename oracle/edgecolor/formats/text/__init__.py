"""From a path or stdin to text, tokens and JSON values."""
