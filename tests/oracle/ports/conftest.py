from tests.oracle.conform.conftest import _in_a_scratch_folder, _with_ample_time  # noqa: F401
