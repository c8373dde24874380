"""The pool, with jobs that do nothing but wait, grow or die."""

import asyncio
import os
import time

import psutil
import pytest

from app.pool.pool import Pool
from app.problems import Rejection
from app.settings import Settings
from services.proof.refusal import Refusal
from tests.pool_jobs import die, grow, identify, refuse, stay
from tests.support import catalogue


@pytest.fixture
def anyio_backend():
    return "asyncio"


@pytest.fixture
def pool_with():
    pools = []
    yield lambda **settings: pools.append(Pool(catalogue(), Settings(**settings))) or pools[-1]
    for pool in pools:
        pool.close()


async def until(condition):
    deadline = time.monotonic() + 60
    while not condition():
        assert time.monotonic() < deadline
        await asyncio.sleep(0.02)


async def gone(process_id):
    await until(lambda: not psutil.pid_exists(process_id))


async def staying(pool, marker):
    """A job under way, and its process."""
    task = asyncio.create_task(pool.run(stay, marker))
    await until(lambda: marker.exists() and marker.read_text())
    return task, int(marker.read_text())


async def rejection(work):
    with pytest.raises(Rejection) as caught:
        await work
    return caught.value.status, caught.value.faults[0]["code"]


@pytest.mark.anyio
async def test_a_child_holds_the_catalogue_and_is_kept_until_it_has_grown(pool_with):
    pool = pool_with()
    first, version = await pool.run(identify)
    assert (first != os.getpid(), version) == (True, catalogue().version)
    with pytest.raises(Refusal) as caught:
        await pool.run(refuse)
    assert [fault["pointer"] for fault in caught.value.faults] == ["/a", "/b"]
    assert await pool.run(grow, 250_000_000) == first
    await gone(first)
    assert (await pool.run(identify))[0] != first


@pytest.mark.anyio
async def test_a_child_that_dies_costs_one_job_or_none(pool_with, tmp_path):
    pool = pool_with()
    neighbour, neighbour_id = await staying(pool, tmp_path / "marker")
    assert await rejection(pool.run(die)) == (500, "calculation_aborted")
    (tmp_path / "marker").unlink()
    assert await neighbour == neighbour_id
    psutil.Process(neighbour_id).kill()
    await gone(neighbour_id)
    assert (await pool.run(identify))[0] != neighbour_id


@pytest.mark.anyio
async def test_a_full_queue_refuses_and_cancelling_frees_it(pool_with, tmp_path):
    pool = pool_with(children=1, queue_limit=1)
    running, process_id = await staying(pool, tmp_path / "marker")
    waiting = asyncio.create_task(pool.run(identify))
    await asyncio.sleep(0)
    assert await rejection(pool.run(identify)) == (503, "busy")
    running.cancel()
    await gone(process_id)
    assert (await waiting)[0] != process_id


@pytest.mark.anyio
async def test_the_jobs_of_a_ticket_share_the_time_limit(pool_with, tmp_path):
    pool = pool_with()
    process_id, _ = await pool.run(identify)
    ticket = pool.admit()
    ticket.seconds_left = 0.1
    assert await rejection(pool.run(stay, tmp_path / "marker", ticket=ticket)) == (504, "time_limit")
    await gone(process_id)
    assert await rejection(pool.run(identify, ticket=ticket)) == (504, "time_limit")


@pytest.mark.anyio
async def test_a_child_stopped_before_it_has_read_its_job_leaves_no_thread(pool_with, monkeypatch):
    monkeypatch.setattr("app.pool.child._LAST_CHANCE_S", 0)
    threads = psutil.Process().num_threads()
    task = asyncio.create_task(pool_with().run(identify, bytes(5_000_000)))
    await asyncio.sleep(0)
    task.cancel()
    await asyncio.wait([task])
    await until(lambda: psutil.Process().num_threads() <= threads)
