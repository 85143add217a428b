"""What keeps other sites in the same browser, and other users of the machine, from the page."""

import hmac

from starlette.datastructures import Headers, MutableHeaders
from starlette.responses import PlainTextResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

ADDRESS = "127.0.0.1"
PAGE_POLICY = (
    "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; font-src 'self'; connect-src 'self'; "
    "frame-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'"
)
# A dossier brings its own styles, fonts and pictures, and runs nothing.
FRAME_POLICY = (
    "default-src 'none'; style-src 'unsafe-inline'; img-src data:; font-src data:; base-uri 'none'; "
    "form-action 'none'; frame-ancestors 'self'; sandbox allow-same-origin"
)
_HEADERS = {
    "Content-Security-Policy": PAGE_POLICY,
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "same-origin",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Cross-Origin-Opener-Policy": "same-origin",
    "Cache-Control": "no-store",
}


class Guarded:
    """The token leads every path. As a cookie it would also go to any other server on this machine."""

    def __init__(self, app: ASGIApp, port: int, token: str) -> None:
        self.app, self.token = app, token
        self.hosts = {host if port == 80 else f"{host}:{port}" for host in (ADDRESS, "localhost")}

    def objection(self, scope: Scope) -> str | None:
        headers = Headers(scope=scope)
        if headers.get("host", "").lower() not in self.hosts:
            return "This server answers only under the address that it printed."
        if any(origin != f"http://{headers['host'].lower()}" for origin in headers.getlist("origin")):
            return "Another site may not use this page."
        typed = scope["path"].removeprefix("/").partition("/")[0]
        if not hmac.compare_digest(typed.encode(errors="replace"), self.token.encode()):
            return "Open the whole address that ballscrew-doc serve printed. It is new with each start."
        return None

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def send_with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                headers = MutableHeaders(scope=message)
                for name, value in _HEADERS.items():
                    headers.setdefault(name, value)
            await send(message)

        objection = None if scope["type"] == "lifespan" else self.objection(scope)
        await (PlainTextResponse(objection, 403) if objection else self.app)(scope, receive, send_with_headers)
