import pytest

from edgecolor.conform import budget, campaign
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


@pytest.fixture
def one_rerun(monkeypatch):
    """Each rerun starts a process, which is most of the time that a test of a port takes."""
    monkeypatch.setattr(campaign, "_RERUNS", 1)
