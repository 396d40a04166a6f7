from django.urls import URLPattern, URLResolver, include, path

from projects.collections import ALL

from .views import calculators, home, joining, overview, packages, parts

package = [
    path("", packages.package_page, name="package"),
    path("progress/", packages.package_progress, name="package-progress"),
    path("pdf/", packages.package_pdf, name="package-pdf"),
    path("signatures/", packages.package_sign, name="package-sign"),
    path("issue/", packages.package_issue, name="package-issue"),
    path("discard/", packages.package_discard, name="package-discard"),
]
project: list[URLPattern | URLResolver] = [
    path("", overview.overview, name="overview"),
    path("runs/", overview.start_run, name="run"),
    path("runs/<id:run_id>/", overview.run_progress, name="run-progress"),
    path("basis/", parts.settings, name="settings"),
    path("packages/", packages.package_list, name="packages"),
    path("packages/<id:package_id>/", include(package)),
]
for collection in ALL:
    project += [
        path(f"{collection.slug}/{route}", view, {"collection": collection}, collection.slug + name)
        for route, view, name in (
            ("", parts.part_list, ""),
            ("new/", parts.part_edit, "-new"),
            ("<id:part_id>/", parts.part_edit, "-edit"),
            ("<id:part_id>/delete/", parts.part_delete, "-delete"),
        )
    ]

urlpatterns = [
    path("", home.home, name="home"),
    path("join/<str:secret>/", joining.join, name="join"),
    path("projects/open/", home.open_file, name="open-file"),
    path("projects/samples/<slug:name>/", home.open_sample, name="open-sample"),
    path("projects/<uuid:project_id>/", include(project)),
    path("calculators/", calculators.calculator_list, name="calculators"),
    path("calculators/<slug:name>/", calculators.calculator_page, name="calculator"),
]
