"""Calculators, with no project."""

from typing import Any

from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from ..engine import registry
from ..engine.errors import InputError
from ..engine.units import System
from ..refusals import NotFound
from . import schema
from .schema import OBJECT, TEXT, operation

CALCULATOR = schema.named(
    "CalculatorInfo",
    schema.fields(name=TEXT, title=TEXT, subject=TEXT, description=TEXT, example=OBJECT),
)
STEPS = schema.query(steps="`true` adds the working.")
UNITS = schema.query(units="`US` or `SI`, for printed text. Values are always in US units.")


def find(name: str) -> registry.Calculator:
    try:
        return registry.find(name)
    except InputError as error:
        raise NotFound(error.message) from None


def wants_steps(request: Request) -> bool:
    return request.query_params.get("steps", "").lower() in ("1", "true", "yes")


def wanted_units(request: Request) -> System:
    return "SI" if request.query_params.get("units", "").upper() == "SI" else "US"


def _describe(calculator: registry.Calculator) -> dict[str, Any]:
    names = ("name", "title", "subject", "description", "example")
    return {name: getattr(calculator, name) for name in names}


class Calculators(APIView):
    @operation("calculators_list", "List the calculators", schema.listing(CALCULATOR))
    def get(self, request: Request) -> Response:
        return Response([_describe(found) for found in registry.calculators().values()])


class Calculator(APIView):
    changes_nothing = True

    @operation("calculators_read", "Describe a calculator", CALCULATOR)
    def get(self, request: Request, name: str) -> Response:
        return Response(_describe(find(name)))

    @operation("calculators_run", "Calculate", schema.RESULT, body=OBJECT, parameters=STEPS + UNITS)
    def post(self, request: Request, name: str) -> Response:
        calculator = find(name)
        result = calculator.run(
            request.data, record=wants_steps(request), units=wanted_units(request)
        )
        return Response(result.as_json())
