"""An answer and its report in one body (RFC 2046), so that a caller who wants both has them calculated once."""

from hashlib import sha256

MEDIA_TYPE = "multipart/mixed"


def join(*parts: tuple[str, bytes]) -> tuple[str, bytes]:
    """From media types and contents, the body's own."""
    # No content can hold its own hash, and the same request still gives the same bytes.
    boundary = sha256(b"".join(content for _, content in parts)).hexdigest()
    pieces = [f"--{boundary}\r\nContent-Type: {kind}\r\n\r\n".encode() + content + b"\r\n" for kind, content in parts]
    return f"{MEDIA_TYPE}; boundary={boundary}", b"".join([*pieces, f"--{boundary}--\r\n".encode()])


def split(media_type: str, body: bytes) -> list[bytes]:
    """The contents that `join` was given; none if the body is of another type."""
    kind, _, boundary = media_type.partition("; boundary=")
    pieces = (b"\r\n" + body).split(f"\r\n--{boundary}".encode())[1:-1] if kind == MEDIA_TYPE else []
    return [piece.partition(b"\r\n\r\n")[2] for piece in pieces]
