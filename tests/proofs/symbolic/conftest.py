import pytest

from tests.proofs.symbolic.prover import Prover


@pytest.fixture(scope="session")
def prover():
    prover = Prover()
    yield prover
    prover.close()
