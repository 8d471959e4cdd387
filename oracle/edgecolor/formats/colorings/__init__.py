"""Reading a coloring, laying it on its graph, and writing one."""
