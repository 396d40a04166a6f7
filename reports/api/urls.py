from django.urls import URLPattern, URLResolver, include, path

from projects.collections import DETAILS, SPANDRELS

from . import files, packages

package = [
    path("", packages.OnePackage.as_view(), name="package"),
    path("pdf/", packages.Pdf.as_view(), name="package-pdf"),
    path("issue/", packages.Issue.as_view(), name="package-issue"),
    path("signatures/", packages.Signatures.as_view(), name="package-signatures"),
    path("signed-copy/", packages.SignedCopy.as_view(), name="package-signed-copy"),
]
inside: list[URLPattern | URLResolver] = [
    path("packages/", packages.Packages.as_view(), name="packages"),
    path("packages/<id:package_id>/", include(package)),
    path(
        "submittals/<id:submittal_id>/packages/",
        packages.SubmittalPackages.as_view(),
        name="submittal-packages",
    ),
    path(
        "submittals/<id:submittal_id>/reactions.xlsx",
        files.SubmittedReactions.as_view(),
        name="reactions-file",
    ),
    path(
        "criteria/<id:criteria_id>/sheet.<slug:extension>",
        files.CriteriaSheet.as_view(),
        name="criteria-sheet",
    ),
    path("exports/<slug:name>.<slug:extension>", files.Table.as_view(), name="export"),
    *(
        path(f"{c.slug}/<id:part_id>/section.dxf", files.section_view(c), name=f"{c.slug}-dxf")
        for c in (SPANDRELS, DETAILS)
    ),
]
urlpatterns = [
    path("calculators/<str:name>/pdf/", files.CalculationPdf.as_view(), name="calculator-pdf"),
    path("verifications/", files.Verify.as_view(), name="verify"),
    path("projects/<uuid:project_id>/", include(inside)),
]
