"""Steps, checks and claims as worked lines."""
