"""Mean speed, largest load and equivalent loads."""
