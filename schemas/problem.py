"""Errors, as RFC 9457 problem documents."""

from typing import Annotated

from pydantic import Field
from typing_extensions import TypedDict


class Fault(TypedDict):
    pointer: Annotated[str, Field(description="JSON Pointer into the request; empty for the request as a whole")]
    code: Annotated[str, Field(description="Stable name of the cause")]
    message: Annotated[str, Field(description="What is wrong, and what to change")]


class Problem(TypedDict):
    type: str
    title: str
    status: int
    detail: str
    errors: list[Fault]
