"""Logs as one JSON object a line, on standard error."""

import logging
import sys
from datetime import UTC, datetime
from typing import Any

import orjson


def log_line(level: str, message: str, fields: dict[str, Any]) -> str:
    return orjson.dumps({"time": datetime.now(UTC), "level": level, "message": message, **fields}).decode()


def log_request(fields: dict[str, Any]) -> None:
    """Written directly: through `logging`, this one line would cost a third of a fastener's calculation."""
    sys.stderr.write(log_line("info", "request", fields) + "\n")


class JsonFormatter(logging.Formatter):
    def format(self, record: logging.LogRecord) -> str:
        fields = {"request_id": record.request_id} if hasattr(record, "request_id") else {}
        if record.exc_info:
            fields["traceback"] = self.formatException(record.exc_info)
        return log_line(record.levelname.lower(), record.getMessage(), fields)


def log_config(level: str) -> dict[str, Any]:
    return {
        "version": 1,
        "disable_existing_loggers": False,
        "formatters": {"json": {"()": JsonFormatter}},
        "handlers": {"stderr": {"class": "logging.StreamHandler", "formatter": "json", "stream": "ext://sys.stderr"}},
        "root": {"handlers": ["stderr"], "level": "WARNING"},
        "loggers": {name: {"level": level.upper()} for name in ("uvicorn.error", "tafelwerk")},
    }
