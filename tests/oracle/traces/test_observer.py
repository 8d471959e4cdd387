from edgecolor.examples import example
from edgecolor.traces import TraceWriter, check_trace


def test_an_observer_hears_every_event_and_the_verdict_holds_the_last_coloring(tmp_path):
    path, heard = tmp_path / "run.jsonl", []
    with path.open("w") as stream:
        result = example("merge-fans/II").run(TraceWriter(stream))
    verdict = check_trace(path, observer=heard.append)
    assert list(map(type, heard)) == list(map(type, example("merge-fans/II").events()))
    assert verdict.coloring == result.colors
