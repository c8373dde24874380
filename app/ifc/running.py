"""Runs a job on a model in the pool."""

from collections.abc import Callable
from typing import Any

from app.pool.pool import Pool
from app.problems import Rejection
from services.proof.refusal import Refusal


async def run_on_model(pool: Pool, job: Callable[..., bytes], *arguments: Any) -> bytes:
    """A damaged file can crash the library, and trying again would not help."""
    try:
        return await pool.run(job, *arguments)
    except Rejection as rejection:
        if rejection.faults[0]["code"] != "calculation_aborted":
            raise
    message = "The process that read the model ended: an entity is damaged, or memory ran out. Export the model again."
    raise Refusal("/model_base64", "ifc_unreadable", message)
