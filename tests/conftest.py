"""Hypothesis is seeded and quick by default; `--hypothesis-profile=long` searches afresh."""

from hypothesis import HealthCheck, settings

_UNTIMED = settings(deadline=None, suppress_health_check=[HealthCheck.too_slow], database=None)

settings.register_profile("quick", _UNTIMED, derandomize=True, max_examples=50)
settings.register_profile("long", _UNTIMED, derandomize=False, max_examples=2000, print_blob=True)
settings.load_profile("quick")


def pytest_collection_modifyitems(config, items):
    """Deep tests run only if `-m` names them, so that `-m coq` and `-m cost` stay quick."""
    if "deep" not in config.option.markexpr:
        config.hook.pytest_deselected(items=[i for i in items if i.get_closest_marker("deep")])
        items[:] = [item for item in items if not item.get_closest_marker("deep")]
