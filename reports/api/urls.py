from django.urls import URLPattern, URLResolver, include, path

from . import packages

package = [
    path("", packages.OnePackage.as_view(), name="package"),
    path("pdf/", packages.Pdf.as_view(), name="package-pdf"),
    path("issue/", packages.Issue.as_view(), name="package-issue"),
    path("signatures/", packages.Signatures.as_view(), name="package-signatures"),
]
inside: list[URLPattern | URLResolver] = [
    path("packages/", packages.Packages.as_view(), name="packages"),
    path("packages/<id:package_id>/", include(package)),
]
urlpatterns = [path("projects/<uuid:project_id>/", include(inside))]
