"""Two ways to get an answer: in this process, or from a server."""

from typing import Protocol

import orjson

from app.batch import MOST_BYTES, answer_batch
from app.cli.console import Exit, stop
from app.intake.answering import Answer, answer
from app.intake.decoding import parse_json
from app.operations import OPERATIONS
from app.problems import too_large
from app.reports.compose import render
from services.basis.materials import Catalogue
from services.proof.refusal import Refusal
from services.proof.text import Language


class Engine(Protocol):
    """Both methods raise Refusal for bad input."""

    def check(self, kind: str, body: bytes) -> bytes: ...

    def report(self, kind: str, body: bytes, language: Language, format: str) -> bytes: ...


def _within(body: bytes, most_bytes: int) -> bytes:
    if len(body) > most_bytes:
        raise too_large(most_bytes)
    return body


class Local:
    def __init__(self, catalogue: Catalogue) -> None:
        self._catalogue = catalogue

    def _answer(self, kind: str, body: bytes) -> Answer:
        operation = OPERATIONS[kind]
        return answer(operation, parse_json(_within(body, operation.most_bytes)), self._catalogue)

    def check(self, kind: str, body: bytes) -> bytes:
        if kind == "batch":
            return answer_batch(self._catalogue, _within(body, MOST_BYTES))
        return orjson.dumps(self._answer(kind, body).response)

    def report(self, kind: str, body: bytes, language: Language, format: str) -> bytes:
        return render(kind, *self._answer(kind, body), language, format)


class Remote:
    def __init__(self, url: str, api_key: str | None) -> None:
        import httpx

        self._errors = (httpx.HTTPError, httpx.InvalidURL)
        self._url = (url if "://" in url else f"http://{url}").rstrip("/")
        headers = {b"Content-Type": b"application/json"} | ({b"X-API-Key": api_key.encode()} if api_key else {})
        self._client = httpx.Client(headers=headers, timeout=httpx.Timeout(300, connect=10))

    def check(self, kind: str, body: bytes) -> bytes:
        return self._post("/batch" if kind == "batch" else OPERATIONS[kind].path, body, "application/json")

    def report(self, kind: str, body: bytes, language: Language, format: str) -> bytes:
        return self._post(f"{OPERATIONS[kind].path}/report?format={format}&lang={language}", body, format)

    def _post(self, path: str, body: bytes, expected_type: str) -> bytes:
        try:
            response = self._client.post(self._url + path, content=body)
        except self._errors as error:
            stop(Exit.CANNOT_RUN, f"No answer from the server: {error or type(error).__name__}.")
        media_type = response.headers.get("content-type", "")
        if response.status_code in (413, 422) and "problem+json" in media_type:
            raise Refusal.of(response.json()["errors"])
        if response.status_code != 200 or expected_type not in media_type:
            advice = "Set TAFELWERK_API_KEY to one of its keys." if response.status_code == 401 else "Check --url."
            stop(Exit.CANNOT_RUN, f"The server answered {response.status_code} {response.reason_phrase}. {advice}")
        return response.content
