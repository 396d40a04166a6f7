from argparse import ArgumentParser
from getpass import getpass
from typing import Any

from django.conf import settings
from django.core.management import call_command
from django.core.management.base import BaseCommand, CommandError
from django.db import connection

from calcs.engine.errors import InputError

from ... import accounts
from ...models import Firm


class Command(BaseCommand):
    help = "Creates a user who may create projects."
    requires_system_checks: list[str] = []

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("name")
        parser.add_argument("--print-token", action="store_true", help="print an API token last")
        parser.add_argument("--password", action="store_true", help="ask for a password")
        parser.add_argument("--firm", default="", help="join the firm of this name, or start it")

    def handle(self, *args: Any, name: str, firm: str, **options: Any) -> None:
        settings.DATA.mkdir(mode=0o700, parents=True, exist_ok=True)
        if "projects_user" not in connection.introspection.table_names():
            call_command("migrate", verbosity=0)
        firms = list(Firm.objects.filter(name=firm)) if firm else []
        if len(firms) > 1:
            raise CommandError(f"{len(firms)} firms are named “{firm}”. Rename one.", returncode=2)
        password = getpass() if options["password"] else None
        try:
            user = accounts.create_user(name, password, firms[0] if firms else firm, True)
        except InputError as error:
            raise CommandError(str(error), returncode=2) from None
        self.stdout.write(f"Created {user.username}.")
        if options["print_token"]:
            self.stdout.write(accounts.create_token(user, accounts.NewToken(name="add_user"))[1])
