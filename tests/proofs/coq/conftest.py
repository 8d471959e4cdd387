import pytest

from tests.proofs.coq.tools import check


@pytest.fixture(scope="session")
def proof():
    """The check has passed, so `_build` holds the model of the Python as it is now."""
    done = check()
    assert done.returncode == 0, done.stdout + done.stderr
    return done
