from django.apps import AppConfig


class CalcsConfig(AppConfig):
    name = "calcs"

    def ready(self) -> None:
        from . import runs  # noqa: F401  (registers its job handlers)
