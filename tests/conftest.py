import os

import pytest
from fastapi.testclient import TestClient
from hypothesis import HealthCheck, Phase, settings

from app.http.application import create_app
from app.pool.inside import tune_collector
from app.settings import Settings

pytest.register_assert_rewrite("tests.support")

from tests.support import catalogue  # noqa: E402

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=40,
    suppress_health_check=list(HealthCheck),
    # Shrinking a failing house takes minutes.
    phases=(Phase.explicit, Phase.generate),
)
settings.load_profile("seeded")


def pytest_collection_finish():
    tune_collector()


@pytest.fixture(scope="session", autouse=True)
def _away_from_the_users_settings(tmp_path_factory):
    with pytest.MonkeyPatch.context() as patch:
        for name in [name for name in os.environ if name.startswith("TAFELWERK_")]:
            patch.delenv(name)
        patch.setenv("TAFELWERK_DATABASE_URL", f"sqlite:///{tmp_path_factory.mktemp('data') / 'materials.db'}")
        yield


@pytest.fixture(scope="session")
def client(_away_from_the_users_settings):
    with TestClient(create_app(catalogue(), Settings(log_level="error"))) as client:
        yield client
