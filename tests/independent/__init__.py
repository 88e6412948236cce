"""Recalculations behind the checks that are our own. They import nothing from `calc`.

Each function is named after a calculator, takes an example's inputs and gives results by their checks' keys.
"""
