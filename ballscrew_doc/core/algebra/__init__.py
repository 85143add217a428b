"""Rearranging formulas, and the bridge to sympy."""
