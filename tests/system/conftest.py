import pytest

from scripts.server import serving


@pytest.fixture(scope="session")
def server():
    with serving() as running:
        yield running
