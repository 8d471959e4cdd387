import importlib

import pytest

from edgecolor._moved import MOVED


@pytest.mark.parametrize(("old", "new"), MOVED.items())
def test_a_released_module_is_found_under_its_old_name(old, new):
    assert importlib.import_module(old) is importlib.import_module(new)


def test_other_names_are_still_missing():
    with pytest.raises(ModuleNotFoundError):
        importlib.import_module("edgecolor.unnamed")
