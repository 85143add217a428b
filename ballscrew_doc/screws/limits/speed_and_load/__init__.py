"""The speeds and loads that the screw must stay below."""
