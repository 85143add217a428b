"""schema: the JSON Schema of design files."""

import json

from .terminal import DONE


def schema() -> int:
    from ..design.schema import json_schema
    from ..opening import screws

    print(json.dumps(json_schema(screws()), indent=1))
    return DONE
