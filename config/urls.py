from django.urls import URLPattern, URLResolver, include, path
from drf_spectacular.views import SpectacularJSONAPIView, SpectacularSwaggerSplitView

from .health import healthz

api: list[URLPattern | URLResolver] = [
    path("schema/", SpectacularJSONAPIView.as_view(), name="schema"),
    path("docs/", SpectacularSwaggerSplitView.as_view(url_name="api:schema"), name="docs"),
    path("", include("calcs.api.urls")),
    path("", include("projects.api.urls")),
    path("", include("reports.api.urls")),
]
urlpatterns = [
    path("healthz", healthz),
    path("api/v1/", include((api, "api"))),
    path("accounts/", include("allauth.urls")),
    path("", include("frontend.urls")),
]
handler404 = "frontend.errors.not_found"
handler500 = "frontend.errors.server_error"
