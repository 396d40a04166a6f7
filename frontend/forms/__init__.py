"""Forms made from input models."""

from .form import Form

__all__ = ["Form"]
