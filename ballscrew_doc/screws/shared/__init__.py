"""What all topics share: chapters, sources, plots and reserved names."""
