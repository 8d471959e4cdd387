"""Hypothesis is seeded and quick by default; `--hypothesis-profile=long` searches afresh."""

from hypothesis import HealthCheck, settings

_UNTIMED = settings(deadline=None, suppress_health_check=[HealthCheck.too_slow], database=None)

settings.register_profile("quick", _UNTIMED, derandomize=True, max_examples=50)
settings.register_profile("long", _UNTIMED, derandomize=False, max_examples=2000, print_blob=True)
settings.load_profile("quick")
