import signal
import subprocess
import sys

import pytest

from edgecolor import InputError
from edgecolor.base.atomic import replacing


def write_half_and_fail(path):
    with replacing(path) as stream:
        stream.write("half")
        raise KeyboardInterrupt


def test_an_interrupted_write_leaves_the_old_file_and_no_litter(tmp_path):
    path = tmp_path / "out"
    path.write_text("old")
    with pytest.raises(KeyboardInterrupt):
        write_half_and_fail(path)
    assert (path.read_text(), list(tmp_path.iterdir())) == ("old", [path])


def write_under_signal(path, number, disposition):
    program = f"""if True:
        import signal, sys
        from edgecolor.base.atomic import replacing
        signal.signal({number:d}, signal.{disposition})
        with replacing(sys.argv[1]) as stream:
            stream.write("new")
            signal.raise_signal({number:d})
    """
    return subprocess.run([sys.executable, "-c", program, path]).returncode


@pytest.mark.parametrize("number", [signal.SIGTERM, signal.SIGHUP])
def test_a_terminated_write_leaves_the_old_file_and_no_litter(tmp_path, number):
    path = tmp_path / "out"
    path.write_text("old")
    assert write_under_signal(path, number, "SIG_DFL") == 128 + number
    assert (path.read_text(), list(tmp_path.iterdir())) == ("old", [path])


def test_a_write_under_nohup_goes_on(tmp_path):
    assert write_under_signal(tmp_path / "out", signal.SIGHUP, "SIG_IGN") == 0
    assert (tmp_path / "out").read_text() == "new"


def test_a_write_leaves_the_signal_handlers_as_they_were(tmp_path):
    inherited = signal.signal(signal.SIGTERM, signal.SIG_DFL)  # an earlier leak would hide this one
    try:
        with replacing(tmp_path / "out"):
            pass
        assert signal.getsignal(signal.SIGTERM) is signal.SIG_DFL
    finally:
        signal.signal(signal.SIGTERM, inherited)


def test_a_link_and_the_files_mode_survive(tmp_path):
    path, link = tmp_path / "out", tmp_path / "link"
    path.touch(mode=0o600)
    link.symlink_to(path)
    with replacing(link) as stream:
        stream.write("new")
    assert (path.read_text(), path.stat().st_mode & 0o777, link.is_symlink()) == (
        "new",
        0o600,
        True,
    )


@pytest.mark.parametrize("name", [".", "missing/out"])
def test_an_unwritable_place_is_bad_input(tmp_path, name):
    with pytest.raises(InputError, match="cannot write"), replacing(tmp_path / name):
        pass
