"""What a rerun takes over from an interrupted run, and what it never does."""

import os
import time

import pytest

from optimiser.studies import journal
from optimiser.studies.runner import Runner
from tests.studies import works

CASES = range(12)
SQUARES = [n * n for n in CASES]


def interrupt(journals, identity="test"):
    """The journal of a run that is stopped while it writes its output."""
    before = set(journals.glob("*"))
    with pytest.raises(KeyboardInterrupt), Runner() as runner:  # noqa: PT012
        list(runner.map(works.square, CASES, total=len(CASES), identity=identity))
        raise KeyboardInterrupt
    (path,) = set(journals.glob("*")) - before
    return path


def rerun(cases=CASES, identity="test"):
    """The results, and the cases that had to be solved."""
    solved = []
    with Runner(jobs=1) as runner:
        work = lambda case: solved.append(case) or case * case  # noqa: E731
        return list(runner.map(work, cases, total=len(cases), identity=identity)), solved


def test_finished_cases_are_not_solved_again_and_a_finished_run_leaves_nothing(journals):
    interrupt(journals)
    assert rerun() == (SQUARES, [])
    assert not list(journals.iterdir())


def test_a_journal_cut_at_any_byte_gives_its_whole_lines_and_no_more(journals):
    path = interrupt(journals)
    whole = path.read_bytes()
    for length in range(len(whole)):
        path.write_bytes(whole[:length])
        kept = max(0, whole[:length].count(b"\n") - 1)
        assert rerun() == (SQUARES, list(CASES[kept:]))


def test_no_altered_byte_reaches_a_result(journals):
    path = interrupt(journals)
    whole = path.read_bytes()
    for position in range(0, len(whole), 3):
        for byte in {b"7", b"\x00", b"\xff", b"\n"} - {whole[position : position + 1]}:
            path.write_bytes(whole[:position] + byte + whole[position + 1 :])
            assert rerun()[0] == SQUARES


def test_a_torn_line_is_cut_off_so_that_a_second_interruption_loses_nothing(journals):
    path = interrupt(journals)
    whole = path.read_bytes()
    path.write_bytes(whole[: len(whole) // 2])
    with pytest.raises(KeyboardInterrupt), Runner() as runner:  # noqa: PT012
        list(runner.map(works.square, CASES, total=len(CASES), identity="test"))
        raise KeyboardInterrupt
    assert path.read_bytes() == whole


def test_other_common_input_reuses_nothing(journals):
    interrupt(journals)
    assert rerun(identity="other") == (SQUARES, list(CASES))


def test_reuse_ends_at_a_changed_case(journals):
    interrupt(journals)
    cases = [*CASES[:5], 99, *CASES[6:]]
    assert rerun(cases) == ([n * n for n in cases], cases[5:])


def test_another_version_of_the_program_reuses_nothing(journals, monkeypatch):
    interrupt(journals)
    monkeypatch.setattr(journal, "program_digest", lambda: "another")
    assert rerun() == (SQUARES, list(CASES))


def test_two_equal_runs_at_once_do_not_disturb_each_other():
    with Runner() as first, Runner() as second:
        both = [
            runner.map(works.square, range(500), total=500, identity="test") for runner in (first, second)
        ]
        assert list(zip(*both, strict=True)) == [(n * n, n * n) for n in range(500)]


def test_a_folder_that_cannot_be_written_gives_one_warning_and_all_results(journals):
    journals.write_text("a file in place of the folder")
    told = works.Told()
    with Runner(progress=told) as runner:
        assert list(runner.map(works.square, CASES, total=len(CASES), identity="test")) == SQUARES
        assert not runner.resumable
    assert len(told.warnings) == 1
    assert "PANELFIX_CACHE_DIR" in told.warnings[0]


def test_only_journals_past_their_time_are_cleared_away(journals):
    young, old = interrupt(journals, "young"), interrupt(journals, "old")
    foreign = journals / "notes.jsonl"
    foreign.touch()
    for path, days in ((young, journal.KEEP_DAYS - 0.1), (old, journal.KEEP_DAYS + 0.1), (foreign, 999)):
        os.utime(path, (time.time() - days * 86400,) * 2)
    rerun()
    assert set(journals.iterdir()) == {young, foreign}
