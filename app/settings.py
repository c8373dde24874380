"""The TAFELWERK_* settings."""

from typing import Annotated, Literal

from platformdirs import user_data_path
from pydantic import Field, field_validator
from pydantic_settings import BaseSettings, NoDecode, SettingsConfigDict


def _default_database() -> str:
    return f"sqlite:///{user_data_path('tafelwerk', appauthor=False) / 'materials.db'}"


class Settings(BaseSettings):
    model_config = SettingsConfigDict(env_prefix="TAFELWERK_", env_ignore_empty=True, frozen=True)

    database_url: str = Field(default_factory=_default_database, repr=False)
    api_keys: Annotated[list[str], NoDecode] = Field([], repr=False)
    cors_origins: Annotated[list[str], NoDecode] = []
    log_level: Literal["debug", "info", "warning", "error"] = "info"
    children: int = Field(2, ge=1, le=256)
    queue_limit: int = Field(32, ge=0)
    time_limit_s: float = Field(120, gt=0, le=86_400)

    @field_validator("api_keys", "cors_origins", mode="before")
    @classmethod
    def _split(cls, value: object) -> object:
        if not isinstance(value, str):
            return value
        entries = [entry.strip() for entry in value.split(",") if entry.strip()]
        if not entries:
            # A list that came out empty by mistake must not leave the service open.
            raise ValueError("give values separated by commas, or unset it")
        return entries

    @field_validator("log_level", mode="before")
    @classmethod
    def _lower(cls, value: str) -> str:
        return value.lower()
