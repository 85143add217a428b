"""This topic has no symbols of its own."""

from ...core.model.topic import Topic
from ..shared.chapters import GEOMETRY

topic = Topic(GEOMETRY)
