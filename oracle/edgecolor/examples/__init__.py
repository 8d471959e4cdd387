"""Start states, and examples that lead the reference from one to a given case of the paper.

>>> "merge-fans/II" in example("merge-fans/II").run().cases
True
>>> StartState.parse("01 0-12:3")
StartState(edges=((0, 1), (0, 12)), colors=(None, 3))
"""

from edgecolor.examples.catalogue import BRANCH_EXAMPLES, Example, example
from edgecolor.examples.gallery import gallery_example
from edgecolor.examples.start_state import StartState

__all__ = ["BRANCH_EXAMPLES", "Example", "StartState", "example", "gallery_example"]
