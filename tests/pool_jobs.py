"""Jobs for the tests of the pool, in a module that a child loads quickly."""

import json
import os
import time
from pathlib import Path

from services.proof.refusal import Refusal

_kept = []


def identify(catalogue, *_):
    return os.getpid(), catalogue.version


def refuse(_):
    raise Refusal("/a", "missing", "a is required.", {"pointer": "/b", "code": "missing", "message": "b is required."})


def grow(_, size):
    _kept.append(b"x" * size)
    return os.getpid()


def die(_):
    os._exit(1)


def stay(_, marker):
    """Until its marker file is removed."""
    marker.write_text(str(os.getpid()))
    while marker.exists():
        time.sleep(0.02)
    return os.getpid()


def stay_as_told(catalogue, kind, body, *options):
    return b"%d" % stay(catalogue, Path(json.loads(body)["label"]))
