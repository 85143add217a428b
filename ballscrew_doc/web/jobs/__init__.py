"""What the page can ask for. Each job runs in a worker, takes a `Draft`, and gives JSON or a file."""
