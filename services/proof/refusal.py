"""Input that is wrong, or outside a method's scope."""

from schemas.problem import Fault


class Refusal(Exception):
    """Names the field and says what to change."""

    def __init__(self, pointer: str, code: str, message: str, *more: Fault) -> None:
        super().__init__(message)
        self.faults: list[Fault] = [{"pointer": pointer, "code": code, "message": message}, *more]

    @classmethod
    def of(cls, faults: list[Fault]) -> "Refusal":
        first, *more = faults
        return cls(first["pointer"], first["code"], first["message"], *more)
