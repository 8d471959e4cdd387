"""Whatever a program does, it gets a verdict, and none of its processes stays behind."""

import re
import signal
import subprocess
import sys
import time
from contextlib import closing
from pathlib import Path

import psutil
import pytest

from edgecolor.conform.child import Child, Ending, Limits
from edgecolor.conform.instance import Instance
from tests.oracle.conform.support import (
    AMPLE,
    PATH,
    conform,
    only,
    report,
    script,
    shell,
    time_runs_out_once,
)

LONG_PATH = Instance.spanned_by((i, i + 1) for i in range(20_000))  # more than a pipe holds


def failure_of(command, *options, graph=PATH):
    (failure,) = report(*only(graph), "--shrink-time", 0, *options, "--", *command)["failures"]
    return failure


def survivors():
    """Those of the processes listed in the file `pids` that still run."""
    pids = [int(word) for word in Path("pids").read_text().split()]
    assert pids
    running = []
    for pid in pids:
        try:
            if psutil.Process(pid).status() != psutil.STATUS_ZOMBIE:
                running.append(pid)
        except psutil.NoSuchProcess:
            continue
    return running


@pytest.mark.parametrize("mode", [(), ("--many",)])
@pytest.mark.parametrize(
    ("source", "rule", "words"),
    [
        ("exit 7", "crash", "status 7"),
        ("kill -SEGV $$", "crash", "SIGSEGV"),
        ("echo 0 1; exit 3", "crash", "status 3"),
        ("yes | tr -d '\\n'", "bad-output", "stopped after printing"),
        ("echo colors: 0 1", "bad-output", "'colors:'"),
        ("echo 0 1.0", "bad-output", "'1.0'"),
        ("echo 0 1_0", "bad-output", "'1_0'"),
        ("printf '\\377\\000 1\\n'", "bad-output", "not a color"),
        ("echo 0", "bad-output", "1 number for 2 edges"),
        ("echo 0 1; echo 0", "bad-output", "3 numbers for 2 edges"),
    ],
)
def test_a_mishap_is_a_verdict_with_stderr(source, rule, words, mode):
    failure = failure_of(shell(f"echo last words >&2; {source}"), *mode)
    assert failure["rule"] == rule
    assert words in failure["message"]
    assert failure["stderr"].startswith("last words\n")
    assert not failure["flaky"]


@pytest.mark.parametrize("source", ["sleep 999", "echo 0 1; sleep 999", "exec >&- 2>&-; sleep 999"])
def test_a_hang_is_a_timeout(source):
    assert failure_of(shell(source), "--timeout", 0.2)["rule"] == "timeout"


def test_a_program_that_reads_nothing_does_not_block_us():
    assert failure_of(shell("sleep 999"), "--timeout", 0.2, graph=LONG_PATH)["rule"] == "timeout"
    assert failure_of(shell("true"), graph=LONG_PATH)["rule"] == "bad-output"


def test_a_program_may_answer_while_it_reads():
    streaming = script("""
        import sys
        input()
        for number, line in enumerate(sys.stdin):
            print(number % 2, " " * 20)
    """)
    assert report(*only(LONG_PATH), "--", *streaming)["ok"]


def test_both_ends_of_a_long_stderr_are_kept():
    source = "echo first; yes | head -c 1000000; echo last"
    stderr = failure_of(shell(f"({source}) >&2; exit 1"))["stderr"]
    assert stderr.startswith("first\n")
    assert stderr.endswith("last\n")
    assert len(stderr) < 5000


def test_a_program_that_takes_too_much_memory_is_stopped():
    with closing(Child(script("import signal; held = b'x' * 50_000_000; signal.pause()"))) as child:
        reply = child.exchange(b"", Limits(AMPLE, 100, memory_bytes=40_000_000), last=True)
    assert reply.ending is Ending.MEMORY


@pytest.mark.parametrize(
    ("ending", "rules"),
    [("echo 0 1", []), ("touch stuck; wait", ["timeout"]), ("exit 1", ["crash"])],
)
def test_no_descendant_is_left(ending, rules, monkeypatch):
    time_runs_out_once("stuck", monkeypatch)
    command = shell(f"sleep 999 & echo $$ $! >> pids; {ending}")
    record = report(*only(PATH), "--shrink-time", 0, "--", *command)
    assert [failure["rule"] for failure in record["failures"]] == rules
    assert survivors() == []


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux lets us adopt orphans")
def test_a_daemon_is_ended_and_a_bystander_is_not():
    daemonizing = script("""
        import subprocess
        daemon = subprocess.Popen(["sleep", "999"], start_new_session=True)
        print(daemon.pid, file=open("pids", "a"))
        print(0, 1)
    """)
    with subprocess.Popen(["cat"], stdin=subprocess.PIPE) as bystander:
        assert report(*only(PATH), "--", *daemonizing)["ok"]
        assert bystander.poll() is None
    assert survivors() == []


@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM])
def test_interrupting_conform_ends_the_program(number):
    starter = (
        "import signal; signal.signal(signal.SIGINT, signal.default_int_handler);"
        "from edgecolor.cli.main import main; main()"
    )
    hanging = shell("read header; sleep 999 & echo $$ $! > draft; mv draft pids; wait")
    arguments = ["conform", "--timeout", str(AMPLE), "--", *hanging]
    with subprocess.Popen([sys.executable, "-c", starter, *arguments]) as process:
        while not Path("pids").exists() and process.poll() is None:
            time.sleep(0.02)
        process.send_signal(number)
    assert process.returncode != 0
    assert survivors() == []


def test_no_shell_reads_the_arguments():
    echo = script("import sys; sys.exit(sys.argv[1])")
    assert failure_of([*echo, "$(touch made); *"])["stderr"] == "$(touch made); *\n"
    assert not Path("made").exists()


@pytest.mark.parametrize(
    ("name", "advice"),
    [
        ("./absent", "No such file"),
        ("./plain", "Permission denied"),
        ("plain", "write ./plain"),
        ("mine.py", "Put the interpreter first"),
        ("python mine.py", "No shell is used"),
    ],
)
def test_a_command_that_cannot_start_is_bad_usage(name, advice):
    Path("plain").touch()
    Path("mine.py").touch()
    result = conform("--", name)
    assert (result.exit_code, result.stdout) == (2, "")
    assert advice in result.stderr


@pytest.mark.parametrize("name", ["mine.py", "plain"])
def test_following_that_advice_starts_it(name):
    Path("mine.py").write_text("print(0, 1)")
    Path("plain").write_text("#!/bin/sh\necho 0 1")
    Path("plain").chmod(0o755)
    advice = re.search(r"(?:first: --|write) (.*)", conform("--", name).stderr)[1].split()
    words = [sys.executable if word == "python" else word for word in advice]
    assert report(*only(PATH), "--", *words)["ok"]


def test_a_failure_that_does_not_repeat_is_called_so():
    arguments = *only(PATH), "--", *shell("if mkdir seen; then echo 0 0; else exit 1; fi")
    (failure,) = report(*arguments)["failures"]
    assert (failure["rule"], failure["repeats"], failure["flaky"]) == ("proper", 0, True)
    Path("seen").rmdir()
    assert "does not repeat" in conform(*arguments).stdout


def test_a_failure_that_comes_and_goes_is_counted():
    failure = failure_of(shell("if mkdir seen; then echo 0 0; else rmdir seen; echo 0 1; fi"))
    assert (failure["repeats"], failure["reruns"], failure["flaky"]) == (2, 5, True)


def test_state_kept_between_graphs_is_pointed_out():
    forgetful = script("""
        import sys
        colors = []
        for header in sys.stdin:
            colors += [number for number in range(int(header.split()[1])) if input()]
            print(*colors, flush=True)
    """)
    text = conform(*only(PATH), *only(PATH), "--many", "--", *forgetful).stdout
    assert "does not repeat" in text
    assert "state that is not reset" in text
    assert "0-1 1-2" in text  # not a smaller graph that fails only after others


def test_many_mode_explains_its_protocol_to_a_program_that_breaks_it():
    twice = *only(PATH), *only(PATH), "--many", "--shrink-time", 0
    assert "keep reading" in conform(*twice, "--", *shell("echo 0 1")).stdout
    unflushed = shell("cat > /dev/null; echo 0 1")
    assert "flush" in conform(*twice, "--timeout", 0.2, "--", *unflushed).stdout
    assert "one line" in failure_of(shell("printf '0\\n1\\n'"), "--many")["message"]


def test_a_failure_at_the_end_of_input_is_shrunk_and_explained():
    reads_past_the_end = script("""
        while True:
            edges = [input() for _ in range(int(input().split()[1]))]
            print(*range(len(edges)), flush=True)
    """)
    text = conform(*only(PATH), *only(PATH), "--many", "--", *reads_past_the_end).stdout
    assert "2 vertices, 1 edge" in text
    assert "exit with status 0 when its input ends" in text
