"""The motor's curve, inertia ratio and resolution, its brake, and the energy that comes back."""
