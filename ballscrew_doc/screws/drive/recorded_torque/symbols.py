"""This topic has no symbols of its own."""

from ....core.model.topic import Topic
from ...shared.chapters import DUTY
from ..motor import symbols as motor

topic = Topic(DUTY, builds_on=[motor.topic])
