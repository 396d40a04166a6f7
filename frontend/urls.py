from django.urls import URLPattern, URLResolver, include, path

from projects import library
from projects.collections import ALL, ELEMENTS, SPANDRELS
from projects.studies import KINDS

from .views import (
    account,
    calculators,
    criteria,
    home,
    joining,
    overview,
    packages,
    parts,
    people,
    schedule,
    studies,
    submittals,
    transfer,
)

package = [
    path("", packages.package_page, name="package"),
    path("progress/", packages.package_progress, name="package-progress"),
    path("signatures/", packages.package_sign, name="package-sign"),
    path("signed-copy/", packages.package_signed_copy, name="package-signed-copy"),
    path("issue/", packages.package_issue, name="package-issue"),
    path("discard/", packages.package_discard, name="package-discard"),
]
submittal = [
    path("", submittals.submittal_page, name="submittal"),
    path("progress/", submittals.assessment_progress, name="assessment-progress"),
    path("reactions/", submittals.reactions_edit, name="reactions"),
    path("reactions.xlsx", submittals.reactions_file, name="reactions-file"),
    path("calculations/new/", submittals.calculation, name="calculation-new"),
    path("calculations/<id:number>/", submittals.calculation, name="calculation"),
    path("spandrel/", submittals.rerun, name="rerun"),
    *(
        path(f"{action}/", submittals.submittal_action, {"action": action}, f"submittal-{action}")
        for action in ("upload", "assess", "submit", "resubmit", "discard")
    ),
]
project: list[URLPattern | URLResolver] = [
    path("", overview.overview, name="overview"),
    path("runs/", overview.start_run, name="run"),
    path("runs/<id:run_id>/", overview.run_progress, name="run-progress"),
    path("basis/", parts.settings, name="settings"),
    path("spandrels/", schedule.schedule, name="spandrels"),
    path("elements/", parts.element_list, name="elements"),
    path("import/", transfer.import_schedule, name="import"),
    path("files/", transfer.files, name="files"),
    path("tables/", transfer.tables, name="tables"),
    path("duplicate/", transfer.duplicate, name="duplicate"),
    path("delete/", transfer.delete, name="delete"),
    path("packages/", packages.package_list, name="packages"),
    path("packages/<id:package_id>/", include(package)),
    path("criteria/", criteria.criteria_list, name="criteria"),
    path("criteria/<id:criteria_id>/", criteria.criteria_page, name="criteria-one"),
    path(
        "criteria/<id:criteria_id>/progress/", criteria.criteria_progress, name="criteria-progress"
    ),
    path("facades/<id:part_id>/responsibilities/", criteria.duties, name="duties"),
    path("submittals/", submittals.submittal_list, name="submittals"),
    path("submittals/<id:submittal_id>/", include(submittal)),
    path("members/", people.member_list, name="members"),
    path("members/<id:member_id>/", people.member_edit, name="member"),
    path("invitations/<id:invitation_id>/withdraw/", people.withdraw, name="withdraw"),
    path("history/", people.history_list, name="history"),
    path("comments/", people.comment_list, name="comments"),
    path("comments/new/", people.comment_add, name="comment-add"),
    path("comments/<id:comment_id>/resolve/", people.comment_resolve, name="comment-resolve"),
    path("sizings/", studies.sizing_list, name="sizings"),
    path("sizings/<id:study_id>/accept/", studies.accept, name="sizings-accept"),
    path("options/", studies.option_list, name="options"),
    path("options/<id:study_id>/copy/", studies.as_project, name="options-copy"),
    path("take-off/", studies.take_off, name="take-off"),
    *(
        path(f"{kind.slug}/<id:study_id>/{route}", view, {"kind": kind}, f"{kind.slug}-{name}")
        for kind in KINDS
        for route, view, name in (
            ("", studies.study_page, "one"),
            ("progress/", studies.study_progress, "progress"),
            ("discard/", studies.study_discard, "discard"),
        )
    ),
]
for collection in ALL:
    routes = [
        ("new/", parts.part_edit, "-new"),
        ("<id:part_id>/", parts.part_edit, "-edit"),
        ("<id:part_id>/delete/", parts.part_delete, "-delete"),
    ]
    if collection not in (SPANDRELS, ELEMENTS):
        routes.append(("", parts.part_list, ""))
    if collection.field in library.KEPT:
        routes.append(("<id:part_id>/keep/", parts.part_keep, "-keep"))
    project += [
        path(f"{collection.slug}/{route}", view, {"collection": collection}, collection.slug + name)
        for route, view, name in routes
    ]

urlpatterns = [
    path("", home.home, name="home"),
    path("join/<str:secret>/", joining.join, name="join"),
    path("account/", account.account, name="account"),
    path("account/seal/", account.picture, {"name": "seal"}, "seal"),
    path("account/logo/", account.picture, {"name": "logo"}, "logo"),
    path("account/forget/", account.forget, name="forget"),
    path("verify/", account.verify, name="verify"),
    path("projects/new/", home.new_project, name="new-project"),
    path("projects/open/", home.open_file, name="open-file"),
    path("projects/samples/<slug:name>/", home.open_sample, name="open-sample"),
    path("projects/<uuid:project_id>/", include(project)),
    path("calculators/", calculators.calculator_list, name="calculators"),
    path("calculators/<slug:name>/", calculators.calculator_page, name="calculator"),
]
