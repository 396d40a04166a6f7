from django.urls import include, path

from ..collections import ALL
from . import parts, projects

inside = [
    path("", projects.Project.as_view(), name="project"),
    path("file/", projects.File.as_view(), name="file"),
    path("copies/", projects.Copies.as_view(), name="copies"),
    path("settings/", projects.ProjectSettings.as_view(), name="settings"),
    path("history/", projects.History.as_view(), name="history"),
    path("runs/", projects.Runs.as_view(), name="runs"),
    path("runs/<id:run_id>/", projects.OneRun.as_view(), name="run"),
    path("results/", projects.Results.as_view(), name="results"),
    *(route for collection in ALL for route in parts.routes(collection)),
]
urlpatterns = [
    path("projects/", projects.Projects.as_view(), name="projects"),
    path("projects/<uuid:project_id>/", include(inside)),
]
