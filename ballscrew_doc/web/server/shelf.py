"""Files in memory, by their hash. The page writes nothing before Save."""

import hashlib


class Shelf:
    """When it is full, what was used longest ago makes room."""

    def __init__(self, most_bytes: int, most_files: int) -> None:
        self._most_bytes, self._most_files, self._files = most_bytes, most_files, dict[str, bytes]()

    def put(self, data: bytes) -> str:
        id = hashlib.sha256(data).hexdigest()
        self._files.pop(id, None)
        room = self._most_bytes - len(data)
        while self._files and (len(self._files) >= self._most_files or sum(map(len, self._files.values())) > room):
            del self._files[next(iter(self._files))]
        self._files[id] = data
        return id

    def get(self, id: str) -> bytes | None:
        if id in self._files:
            self._files[id] = self._files.pop(id)
        return self._files.get(id)
