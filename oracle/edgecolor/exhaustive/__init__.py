"""Evidence by exhaustion: every small graph, and every choice that the paper allows."""
