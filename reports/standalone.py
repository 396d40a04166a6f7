"""PDFs of one sheet, outside any package."""

import base64
import tempfile
from pathlib import Path

from django.utils import timezone

from calcs.engine.inputs import Inputs
from calcs.engine.registry import Calculator
from calcs.engine.sheet import Result
from calcs.engine.units import System
from projects.models import User

from .package.assemble import with_title_block
from .package.parts import TitleBlock
from .package.render import page_html


def title_block(user: User, title: str) -> TitleBlock:
    logo = base64.b64encode(user.firm.logo).decode()
    today = str(timezone.localdate())
    return TitleBlock(title, today, firm=user.firm.name, logo=logo, prepared_by=str(user))


def _pdf(html: str, name: str, block: TitleBlock) -> bytes:
    with tempfile.TemporaryDirectory() as folder:
        return with_title_block(html, name, block, Path(folder))


def calculation_pdf(user: User, calculator: Calculator, inputs: Inputs, units: System) -> bytes:
    result = calculator.run(inputs, record=True, units=units)
    subtitle = " ".join(calculator.description.split())
    html = page_html(
        "sheet", title=calculator.title, subtitle=subtitle, result=result, inputs=inputs
    )
    return _pdf(html, calculator.title, title_block(user, "Unsigned calculation"))


def sheet_pdf(result: Result, project_name: str, block: TitleBlock) -> bytes:
    return _pdf(page_html("plain", title=block.title, result=result), project_name, block)
