"""What is declared: equations, rules, checks and inputs."""
