"""Prometheus metrics. With several workers, each scrape gives the sum over all of them."""

import os

from prometheus_client import CollectorRegistry, Histogram, ProcessCollector, generate_latest
from prometheus_client.multiprocess import MultiProcessCollector

_BUCKETS = (0.001, 0.005, 0.025, 0.1, 0.5, 2.5, 10, 60)


class Metrics:
    def __init__(self) -> None:
        self._registry = CollectorRegistry()
        shared = "PROMETHEUS_MULTIPROC_DIR" in os.environ
        if shared:
            MultiProcessCollector(self._registry)  # type: ignore[no-untyped-call]
        else:
            ProcessCollector(registry=self._registry)
        self._durations = Histogram(
            "tafelwerk_request_duration_seconds",
            "Time to answer a request",
            ("route", "status"),
            buckets=_BUCKETS,
            registry=None if shared else self._registry,
        )
        self._series: dict[tuple[str, int], Histogram] = {}

    def observe(self, route: str, status: int, seconds: float) -> None:
        series = self._series.get((route, status))
        if series is None:
            series = self._series[route, status] = self._durations.labels(route, status)
        series.observe(seconds)

    def exposition(self) -> bytes:
        return generate_latest(self._registry)
