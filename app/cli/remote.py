"""Gets answers from a server."""

import ipaddress
import os
import ssl
import urllib.request
from typing import Any, NoReturn

import httpx
import orjson

from app import multipart
from app.cli.console import Exit, stop
from app.operations import OPERATIONS
from app.reports.compose import MEDIA_TYPES
from services.proof.refusal import Refusal
from services.proof.text import Language

_TIMEOUT = httpx.Timeout(600, connect=10)


class Remote:
    def __init__(self, url: str, api_key: str | None) -> None:
        self._url = (url if "://" in url else f"http://{url}").rstrip("/")
        self._key, self._route = (api_key or "").strip(), ""
        if not self._key.isprintable():
            self._stop("The API key holds a line break or another control character.")
        try:
            address = httpx.URL(self._url)
        except httpx.InvalidURL:
            self._stop("--url is not an address such as http://127.0.0.1:8000.")
        headers = {b"Content-Type": b"application/json"} | ({b"X-API-Key": self._key.encode()} if self._key else {})
        self._client = httpx.Client(headers=headers, timeout=_TIMEOUT, transport=self._transport(address))

    def check(self, kind: str, body: bytes) -> bytes:
        return self._answer(self._post("/batch" if kind == "batch" else OPERATIONS[kind].path, body).content)

    def report(self, kind: str, body: bytes, language: Language, format: str) -> tuple[bytes, bytes]:
        path = f"{OPERATIONS[kind].path}/report?format={format}&lang={language}"
        response = self._post(path, body, accept=f"{multipart.MEDIA_TYPE}, */*;q=0.5")
        media_type = response.headers.get("content-type", "")
        if len(parts := multipart.split(media_type, response.content)) == 2:
            return self._answer(parts[0]), parts[1]
        if MEDIA_TYPES[format] not in media_type:
            self._stop("The server's answer is not a report. Check --url.")
        # Release 1.0.0 sends the report alone.
        return self.check(kind, body), response.content

    def _transport(self, address: httpx.URL) -> httpx.HTTPTransport:
        try:
            # Plain HTTP needs no certificates, so it does not read them.
            trust = httpx.create_ssl_context() if address.scheme == "https" else ssl.SSLContext(ssl.PROTOCOL_TLS_CLIENT)
        except OSError as error:
            source = "SSL_CERT_FILE" if os.environ.get("SSL_CERT_FILE") else "the system"
            self._stop(f"Cannot read the certificates of {source}: {error.strerror}.")
        try:
            proxy = _proxy_for(address)
        except (ValueError, httpx.InvalidURL):
            self._stop("The proxy in HTTP_PROXY, HTTPS_PROXY or ALL_PROXY is not an http, https or socks5 address.")
        if proxy:
            self._route = f" The request went through the proxy {proxy.url.scheme}://{proxy.url.netloc.decode()}."
        return httpx.HTTPTransport(verify=trust, proxy=proxy)

    def _post(self, path: str, body: bytes, accept: str = "application/json") -> httpx.Response:
        try:
            response = self._client.post(self._url + path, content=body, headers={"Accept": accept})
        except Exception as error:
            # Not only httpx's own: those of SOCKS and of host names pass through it.
            self._stop(f"No answer from the server: {str(error).rstrip('.') or type(error).__name__}.")
        if response.status_code != 200:
            self._refused(response)
        return response

    def _refused(self, response: httpx.Response) -> NoReturn:
        problem = _object(response.content) if "problem+json" in response.headers.get("content-type", "") else {}
        if response.status_code in (413, 422) and problem.get("errors"):
            raise Refusal.of(problem["errors"])
        advice = "Set TAFELWERK_API_KEY to one of its keys." if response.status_code == 401 else "Check --url."
        if response.status_code >= 500:
            advice = str(problem.get("detail", "Try again later."))
        self._stop(f"The server answered {response.status_code} {response.reason_phrase}. {advice}")

    def _answer(self, content: bytes) -> bytes:
        answer = _object(content)
        if answer.get("verdict") not in ("pass", "fail", "incomplete") and "counts" not in answer:
            self._stop("The server's answer is not one of Tafelwerk's. Check --url.")
        for item in answer.get("items", ()):
            if item.get("error", {}).get("status", 0) >= 500:
                self._stop(f"The server did not finish the batch. {item['error']['detail']}")
        return content

    def _stop(self, message: str) -> NoReturn:
        # A server or proxy may quote the request's headers.
        safe = message.replace(self._key, "***") if self._key else message
        stop(Exit.CANNOT_RUN, " ".join(safe.split()) + self._route)


def _object(content: bytes) -> dict[str, Any]:
    try:
        value = orjson.loads(content)
    except orjson.JSONDecodeError:
        return {}
    return value if isinstance(value, dict) else {}


def _proxy_for(address: httpx.URL) -> httpx.Proxy | None:
    """By the standard library's reading of the environment; httpx's own fails on a NO_PROXY with [::1]."""
    proxies = urllib.request.getproxies()
    named = proxies.get(address.scheme) or proxies.get("all")
    if not named or _is_loopback(address.host):
        return None
    if any(map(urllib.request.proxy_bypass, (address.host, address.netloc.decode()))):
        return None
    return httpx.Proxy(named if "://" in named else f"http://{named}")


def _is_loopback(host: str) -> bool:
    try:
        address = ipaddress.ip_address(host)
    except ValueError:
        return host.rstrip(".").rpartition(".")[2] == "localhost"
    return address.is_loopback or address.is_unspecified
