"""A load generator that is light enough to share two cores with the server. Loopback only, and bounded in count."""

import selectors
import socket
from contextlib import ExitStack
from time import perf_counter

_CONNECTIONS = 8


def throughput(port: int, path: str, body: bytes, count: int) -> float:
    """Requests a second over keep-alive connections."""
    request = f"POST {path} HTTP/1.1\r\nHost: localhost\r\nContent-Type: application/json\r\n".encode()
    request += b"Content-Length: %d\r\n\r\n%s" % (len(body), body)
    with ExitStack() as stack, selectors.DefaultSelector() as selector:
        started = perf_counter()
        for _ in range(_CONNECTIONS):
            connection = stack.enter_context(socket.create_connection(("127.0.0.1", port), timeout=30))
            connection.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
            selector.register(connection, selectors.EVENT_READ, (connection, bytearray()))
            connection.sendall(request)
        sent, answered = _CONNECTIONS, 0
        while answered < count:
            events = selector.select(timeout=30)
            if not events:
                raise TimeoutError("The server stopped answering.")
            for key, _ in events:
                connection, received = key.data
                if not (chunk := connection.recv(1 << 18)):
                    raise ConnectionError("The server closed the connection.")
                received += chunk
                if _is_whole(received):
                    received.clear()
                    answered += 1
                    if sent < count:
                        connection.sendall(request)
                        sent += 1
        return count / (perf_counter() - started)


def _is_whole(response: bytearray) -> bool:
    end = response.find(b"\r\n\r\n")
    if end < 0:
        return False
    if not response.startswith(b"HTTP/1.1 200"):
        raise RuntimeError(response[:300].decode(errors="replace"))
    start = response.index(b"content-length: ") + 16
    return len(response) >= end + 4 + int(response[start : response.index(b"\r", start)])
