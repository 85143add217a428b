"""The belt between motor and screw."""
