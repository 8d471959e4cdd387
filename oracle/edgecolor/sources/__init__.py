"""Our own sources as they are installed, for a reader who has the paper open.

`definitions` finds a function or a Coq statement, and `places` says which belong to each rule.
"""
