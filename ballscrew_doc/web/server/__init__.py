"""HTTP on this machine only. Nothing here calculates, so no design can make it slow."""
