"""The machinery of `edgecolor sweep`. The command is the public interface.

A source lists graphs as lines of text (`sources`), which are cut into shards (`shards`). Workers
(`workers`) turn each shard into a tally (`checking`, `tally`). The tallies are recorded
(`checkpoint`) and added up (`sweeping`).
"""

__all__: list[str] = []
