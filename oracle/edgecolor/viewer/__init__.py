"""A run step by step: as a web page, as SVG and as text.

The viewer knows nothing of the algorithms. It shows their events, and the monitor's state.

>>> explain_case("merge-fans/II").text().splitlines()[0]
'Merge-Fans, Case II'
"""

from edgecolor.viewer.explanation import Explanation, explain, explain_case, explain_trace

__all__ = ["Explanation", "explain", "explain_case", "explain_trace"]
