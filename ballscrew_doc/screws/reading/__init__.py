"""From the tables of a design file, and the files that they name, to the library's inputs."""
