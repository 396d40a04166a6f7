from django.urls import path

from . import calculators

urlpatterns = [
    path("calculators/", calculators.Calculators.as_view(), name="calculators"),
    path("calculators/<str:name>/", calculators.Calculator.as_view(), name="calculator"),
]
