from django.urls import register_converter
from django.urls.converters import IntConverter


class RowId(IntConverter):
    """Short enough for a database integer, so that a longer number is simply not found."""

    regex = "[0-9]{1,18}"


register_converter(RowId, "id")
