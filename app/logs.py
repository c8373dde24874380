"""Logs as one JSON object a line, on standard error."""

import asyncio
import logging
import sys
import time
from datetime import UTC, datetime
from typing import Any

import orjson

_DELAY_S = 0.02


def _line(moment: float, level: str, message: str, fields: dict[str, Any]) -> str:
    return orjson.dumps(
        {"time": datetime.fromtimestamp(moment, UTC), "level": level, "message": message, **fields}
    ).decode()


class RequestLog:
    """Writes its lines together, a moment later: through `logging`, one would cost half a fastener's calculation."""

    def __init__(self) -> None:
        self._waiting: list[tuple[float, str, str, str, int, float]] = []

    def add(self, request_id: str, method: str, path: str, status: int, seconds: float) -> None:
        if not self._waiting:
            asyncio.get_running_loop().call_later(_DELAY_S, self.flush)
        self._waiting.append((time.time(), request_id, method, path, status, seconds))

    def flush(self) -> None:
        waiting, self._waiting = self._waiting, []
        text = ""
        for moment, request_id, method, path, status, seconds in waiting:
            fields = {"request_id": request_id, "method": method, "path": path, "status": status}
            line = _line(moment, "info", "request", fields | {"duration_ms": round(1000 * seconds, 2)}) + "\n"
            # Workers share the stream, and only a write of up to 4096 bytes is sure not to be torn.
            if len(text) + len(line) > 4096:
                sys.stderr.write(text)
                text = ""
            text += line
        sys.stderr.write(text)


class JsonFormatter(logging.Formatter):
    def format(self, record: logging.LogRecord) -> str:
        fields = {"request_id": record.request_id} if hasattr(record, "request_id") else {}
        if record.exc_info:
            fields["traceback"] = self.formatException(record.exc_info)
        return _line(record.created, record.levelname.lower(), record.getMessage(), fields)


def log_config(level: str) -> dict[str, Any]:
    return {
        "version": 1,
        "disable_existing_loggers": False,
        "formatters": {"json": {"()": JsonFormatter}},
        "handlers": {"stderr": {"class": "logging.StreamHandler", "formatter": "json", "stream": "ext://sys.stderr"}},
        "root": {"handlers": ["stderr"], "level": "WARNING"},
        "loggers": {name: {"level": level.upper()} for name in ("uvicorn.error", "tafelwerk")},
    }
