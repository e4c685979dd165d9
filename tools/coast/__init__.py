"""Builds the packed coast data; docs/data.md explains the steps."""
