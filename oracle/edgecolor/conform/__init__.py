"""The machinery of `edgecolor conform`. The command is the public interface; these modules are not.

`suite` and `families` make the graphs, `programs` puts them to a `child` process, `judge` rules
on the answers, `campaign` drives it all within a `budget` and has each failure cut down by
`shrink`, and `report` writes the result, with `hints`. For a port of the paper, `states` makes
start states, `tracing` rules on its `steps`, and `steering` breeds more states from what they show.
"""

__all__: list[str] = []
