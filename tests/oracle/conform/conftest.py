import pytest

from edgecolor.conform import budget
from tests.oracle.conform.support import AMPLE


@pytest.fixture(autouse=True)
def _in_a_scratch_folder(tmp_path, monkeypatch):
    """`conform` saves failing inputs under the current folder."""
    monkeypatch.chdir(tmp_path)


@pytest.fixture(autouse=True)
def _with_ample_time(monkeypatch):
    """No verdict may depend on the machine's speed.

    A test may set a short limit only if its program never answers. Otherwise it uses `Simulated`
    or `time_runs_out_once`.
    """
    monkeypatch.setattr(budget, "_SECONDS_FOR_FEW_EDGES", AMPLE)
    monkeypatch.setattr(budget, "_SECONDS_FOR_MANY_EDGES", AMPLE)
