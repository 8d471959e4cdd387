"""A run step by step: as a web page, as SVG and as text.

The viewer knows nothing of the algorithms. It shows their events, and the monitor's state.
`recording` turns events into steps, with the help of `narration`, `outline` and `tally`;
`code` adds the reference's line. A `recorded_run` is written out by `html_page`, `text` or
`json_report`, and `edgecolor.drawing` paints its `step_contents`. `gallery` and `tour` hold the
runs of `explain --case`.

>>> explain_case("merge-fans/II").text().splitlines()[0]
'Merge-Fans, Case II'
"""

from edgecolor.viewer.explanation import Explanation, explain, explain_case, explain_trace

__all__ = ["Explanation", "explain", "explain_case", "explain_trace"]
