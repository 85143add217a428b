"""The addresses of the page, and which worker answers each."""

import asyncio
import json
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from pathlib import Path

from starlette.applications import Starlette
from starlette.exceptions import HTTPException
from starlette.requests import ClientDisconnect, Request
from starlette.responses import FileResponse, HTMLResponse, PlainTextResponse, Response
from starlette.routing import Mount, Route

from ...core.errors import quoted
from ...core.message import Message, in_language
from ...design.files.limits import DESIGN_BYTES, MEGABYTE, TABLE_BYTES
from ...typeset import fonts
from ..folder import size_limit
from ..messages import Answer, Json, Question, refusal
from .guards import FRAME_POLICY
from .shelf import Shelf
from .workers import Worker

# A slow study or PDF must not hold up the verdict, nor a slow verdict the typing and saving.
WORKER_OF = {
    **dict.fromkeys(("edit", "open", "save", "attach", "stamps"), "form"),
    "verdict": "verdict",
    "dossier": "dossier",
    **dict.fromkeys(("solve", "select", "sweep"), "studies"),
    **dict.fromkeys(("audit", "download", "paste", "columns"), "files"),
}
_STARTED_AT_ONCE = ("form", "verdict", "dossier")
_QUESTION_BYTES = 8 * DESIGN_BYTES  # the text and its original, both escaped
_STATIC = Path(__file__).parents[1] / "static"
# Not by the system's table, which on Windows may call a script plain text.
_MEDIA_TYPES = {".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml", ".ttf": "font/ttf"}


async def _body(request: Request, limit: int, what: str) -> bytes:
    too_large = HTTPException(
        413,
        Message(
            "{what} is larger than the limit of {limit} MB; shorten it",
            "{what} überschreitet die Grenze von {limit} MB; bitte kürzen",
            what=what,
            limit=limit // MEGABYTE,
        ),
    )
    if int(request.headers.get("content-length", 0)) > limit:
        raise too_large
    parts, size = [], 0
    async for part in request.stream():
        if (size := size + len(part)) > limit:
            raise too_large
        parts.append(part)
    return b"".join(parts)


def _json(answer: Answer, language: object = "en") -> Response:
    if "error" in answer.json:
        answer.json["error"] = in_language(answer.json["error"], "de" if language == "de" else "en")
    return Response(json.dumps(answer.json), answer.status, media_type="application/json")


async def _refused(request: Request, error: Exception) -> Response:
    answer = refusal(error.detail, error.status_code) if isinstance(error, HTTPException) else refusal("", 400)
    return _json(answer, request.query_params.get("lang"))


class Site:
    def __init__(self, folder: Path, design: str | None) -> None:
        self.folder, self.design = folder, design
        self.workers = {name: Worker() for name in set(WORKER_OF.values())}
        self.uploads, self.made = Shelf(2 * TABLE_BYTES, 1000), Shelf(TABLE_BYTES, 16)
        self.assets = {path.name: path for path in _STATIC.iterdir() if path.suffix in _MEDIA_TYPES}
        self.assets |= {"regular.ttf": fonts.MATH.path, "bold.ttf": fonts.BOLD.path}

    def app(self, token: str) -> Starlette:
        routes = [
            Route("/", self.page),
            Route("/static/{name}", self.asset),
            Route("/frame/{id}", self.frame),
            Route("/file/{id}", self.file),
            Route("/upload", self.upload, methods=["POST"]),
            Route("/{job}", self.job, methods=["POST"]),
        ]
        handlers = dict.fromkeys((HTTPException, ClientDisconnect), _refused)
        return Starlette(routes=[Mount(f"/{token}", routes=routes)], exception_handlers=handlers, lifespan=self.running)

    @asynccontextmanager
    async def running(self, app: Starlette) -> AsyncIterator[None]:
        for name in _STARTED_AT_ONCE:
            self.workers[name].start()
        try:
            yield
        finally:
            for worker in self.workers.values():
                worker.end()

    async def ask(self, request: Request, worker: str, job: str, sent: Json) -> Answer:
        draft = sent.get("draft")
        files = draft.get("files") if isinstance(draft, dict) else None
        ids = [id for id in files.values() if isinstance(id, str)] if isinstance(files, dict) else []
        uploads = {id: data for id in ids if (data := self.uploads.get(id)) is not None}
        # Once the body is read, all that can still arrive is the end of the connection. Saving is never cut short.
        given_up = asyncio.ensure_future(asyncio.Event().wait() if job == "save" else request.receive())
        try:
            return await self.workers[worker].ask(Question(job, self.folder, sent, uploads), given_up)
        finally:
            given_up.cancel()

    async def page(self, request: Request) -> Response:
        await _body(request, 0, Message("the request", "die Anfrage"))
        wanted = request.query_params.get("lang") or request.headers.get("accept-language", "")
        sent = {"language": "de" if wanted.lower().startswith("de") else "en", "design": self.design or ""}
        answer = await self.ask(request, "form", "page", sent)
        return HTMLResponse(answer.page) if answer.page else PlainTextResponse(answer.json["error"], answer.status)

    async def asset(self, request: Request) -> Response:
        if (path := self.assets.get(request.path_params["name"])) is None:
            raise HTTPException(404)
        return FileResponse(path, media_type=_MEDIA_TYPES[path.suffix], headers={"Cache-Control": "private"})

    def _made(self, request: Request) -> bytes:
        if (data := self.made.get(request.path_params["id"])) is None:
            raise HTTPException(404)
        return data

    async def frame(self, request: Request) -> Response:
        return HTMLResponse(self._made(request), headers={"Content-Security-Policy": FRAME_POLICY})

    async def file(self, request: Request) -> Response:
        headers = {"Content-Disposition": "attachment"}
        return Response(self._made(request), media_type="application/octet-stream", headers=headers)

    async def upload(self, request: Request) -> Response:
        name = request.query_params.get("name", "")
        return _json(Answer({"id": self.uploads.put(await _body(request, size_limit(name), quoted(name)))}))

    async def job(self, request: Request) -> Response:
        if (job := request.path_params["job"]) not in WORKER_OF:
            raise HTTPException(404)
        try:
            sent = json.loads(await _body(request, _QUESTION_BYTES, Message("the request", "die Anfrage")))
        except (ValueError, RecursionError):
            sent = None
        if not isinstance(sent, dict):
            raise HTTPException(400, Message("the request is no JSON object", "die Anfrage ist kein JSON-Objekt"))
        answer = await self.ask(request, WORKER_OF[job], job, sent)
        if answer.keep:
            answer.json["files"] = {name: self.uploads.put(data) for name, data in answer.keep.items()}
        if answer.page:
            answer.json["frame"] = f"frame/{self.made.put(answer.page)}"
        if answer.download:
            answer.json |= {"name": answer.download[0], "file": f"file/{self.made.put(answer.download[1])}"}
        return _json(answer, sent.get("language"))
