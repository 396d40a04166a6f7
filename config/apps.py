from django.apps import AppConfig


class Config(AppConfig):
    name = "config"

    def ready(self) -> None:
        from . import celery  # noqa: F401  (makes it the app that tasks are sent through)
