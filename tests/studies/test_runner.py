"""Order, streaming and worker processes."""

import itertools
import os

import pytest

from optimiser.errors import InputError
from optimiser.studies import runner as runner_module
from optimiser.studies.executors import BATCHES_PER_WORKER
from optimiser.studies.runner import MAX_BATCH, MAX_JOBS, Runner
from tests.studies import works


def run(work, count, **options):
    with Runner(**options) as runner:
        return list(runner.map(work, range(count), total=count, identity="test"))


def test_workers_give_the_results_of_one_process_in_input_order():
    results = run(works.uneven, 60, jobs=2)
    assert [(result["case"], result["root"]) for result in results] == [(n, n**0.5) for n in range(60)]
    assert os.getpid() not in {result["pid"] for result in results}


def test_workers_are_fresh_interpreters_and_no_forks(monkeypatch):
    monkeypatch.setattr(works, "MARKS", ["parent"])
    assert run(works.marks, 2, jobs=1) == [["parent"], ["parent"]]
    assert run(works.marks, 2, jobs=2) == [[], []]


def test_a_short_run_starts_no_workers():
    assert {result["pid"] for result in run(works.slow, 10)} == {os.getpid()}


def test_a_long_run_moves_to_workers_unasked(monkeypatch):
    monkeypatch.setattr(runner_module, "usable_cores", lambda: 2)
    with Runner() as runner:
        results = runner.map(works.slow, range(10**4), total=10**4, identity="test")
        first = list(itertools.islice(results, 60))
    assert [result["case"] for result in first] == list(range(60))
    assert first[0]["pid"] == os.getpid() != first[-1]["pid"]


@pytest.mark.parametrize("jobs", [1, 2])
def test_only_a_few_batches_are_drawn_ahead_of_the_results(jobs):
    cases = itertools.count()
    with Runner(jobs=jobs) as runner:
        results = runner.map(works.square, cases, total=10**9, identity="test")
        assert list(itertools.islice(results, 5000)) == [n * n for n in range(5000)]
    assert next(cases) <= 5000 + jobs * BATCHES_PER_WORKER * MAX_BATCH


def test_work_on_whole_batches_is_given_each_case_once():
    batches = []

    def work(cases):
        batches.append(cases)
        return [case * case for case in cases]

    with Runner(jobs=1) as runner:
        results = list(runner.map_batches(work, range(900), total=900, identity="test"))
    assert results == [n * n for n in range(900)]
    assert list(itertools.chain(*batches)) == list(range(900))
    assert 1 < max(map(len, batches)) <= MAX_BATCH


def test_progress_counts_up_to_the_total():
    told = works.Told()
    run(works.square, 1000, progress=told)
    assert told.updates == sorted(set(told.updates))
    assert told.updates[0] == 1
    assert told.updates[-1] == 1000


def test_no_cases_give_no_results():
    assert run(works.square, 0, jobs=2) == []


@pytest.mark.parametrize("jobs", [1, 2])
def test_a_refusal_reaches_the_user_and_keeps_all_cases_before_it(jobs):
    with pytest.raises(InputError, match=r"^seven is refused$"):
        run(works.refuse_seven, 30, jobs=jobs)
    told = works.Told()
    assert run(works.square, 30, progress=told) == [n * n for n in range(30)]
    assert told.resumed == 7


def test_a_crashed_worker_gives_a_message_and_a_rerun_carries_on():
    with pytest.raises(InputError, match="worker process ended unexpectedly"):
        run(works.die_at_forty, 100, jobs=2)
    told = works.Told()
    assert run(works.square, 100, progress=told) == [n * n for n in range(100)]
    assert 0 < told.resumed <= 40


def test_a_result_that_is_not_a_number_is_never_passed_on():
    with pytest.raises(ValueError, match="not JSON compliant"):
        run(lambda _: float("nan"), 1)


@pytest.mark.parametrize("jobs", [0, -1, MAX_JOBS + 1, 1.5, True, "2"])
def test_jobs_outside_the_limits_are_refused(jobs):
    with pytest.raises(InputError, match=f"from 1 to {MAX_JOBS}"):
        Runner(jobs=jobs)


def test_the_most_jobs_start_no_more_workers_than_there_are_cases(monkeypatch):
    started = []
    monkeypatch.setattr(
        runner_module, "LocalProcesses", lambda jobs: started.append(jobs) or runner_module.ThisProcess()
    )
    assert run(works.square, 3, jobs=MAX_JOBS) == [0, 1, 4]
    assert max(started) == 3


def test_jobs_and_a_scheduler_exclude_each_other():
    with pytest.raises(InputError, match="not both"):
        Runner(jobs=2, scheduler="unused")
