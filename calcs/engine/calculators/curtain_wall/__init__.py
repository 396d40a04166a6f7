"""Aluminum curtain walls: mullions, anchors and stack joints."""
