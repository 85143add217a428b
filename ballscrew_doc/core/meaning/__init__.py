"""What a user's formula means beyond its dimensions: revolutions, temperature scales, likely slips."""
