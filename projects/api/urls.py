from django.urls import URLPattern, URLResolver, include, path

from ..collections import ALL
from ..studies import KINDS
from . import account, imports, members, parts, projects, review, studies

submittal = [
    path("", review.OneSubmittal.as_view(), name="submittal"),
    path("reactions/", review.Reactions.as_view(), name="reactions"),
    path("assessment/", review.Assessment.as_view(), name="assessment"),
    path("result/", review.Rerun.as_view(), name="rerun"),
    path("submit/", review.Submit.as_view(), name="submit"),
    path("review/", review.Review.as_view(), name="review"),
    path("resubmit/", review.Resubmit.as_view(), name="resubmit"),
]
inside: list[URLPattern | URLResolver] = [
    path("", projects.Project.as_view(), name="project"),
    path("file/", projects.File.as_view(), name="file"),
    path("copies/", projects.Copies.as_view(), name="copies"),
    path("settings/", projects.ProjectSettings.as_view(), name="settings"),
    path("history/", projects.History.as_view(), name="history"),
    path("runs/", projects.Runs.as_view(), name="runs"),
    path("runs/<id:run_id>/", projects.OneRun.as_view(), name="run"),
    path("results/", projects.Results.as_view(), name="results"),
    *(route for collection in ALL for route in parts.routes(collection)),
    path(
        "facades/<id:part_id>/responsibilities/", members.Responsibilities.as_view(), name="duties"
    ),
    path("imports/", imports.Import.as_view(), name="import"),
    path("imports/preview/", imports.ImportPreview.as_view(), name="import-preview"),
    *(route for kind in KINDS for route in studies.routes(kind)),
    path("sizings/<id:study_id>/accept/", studies.Accept.as_view(), name="sizings-accept"),
    path("options/<id:study_id>/copy/", studies.AsProject.as_view(), name="options-copy"),
    path("take-off/", studies.TakeOff.as_view(), name="take-off"),
    path("members/", members.Members.as_view(), name="members"),
    path("members/<id:member_id>/", members.Member.as_view(), name="member"),
    path("invitations/", members.Invitations.as_view(), name="invitations"),
    path("invitations/<id:invitation_id>/", members.OneInvitation.as_view(), name="invitation"),
    path("criteria/", review.AllCriteria.as_view(), name="criteria"),
    path("criteria/<id:criteria_id>/", review.OneCriteria.as_view(), name="criteria-one"),
    path("submittals/", review.Submittals.as_view(), name="submittals"),
    path("submittals/<id:submittal_id>/", include(submittal)),
    path("comments/", review.Comments.as_view(), name="comments"),
    path("comments/<id:comment_id>/resolve/", review.Resolve.as_view(), name="resolve"),
]
urlpatterns = [
    path("account/", account.Account.as_view(), name="account"),
    path("account/seal/", account.picture_view("seal"), name="seal"),
    path("account/logo/", account.picture_view("logo"), name="logo"),
    path("account/tokens/", account.Tokens.as_view(), name="tokens"),
    path("account/tokens/<id:token_id>/", account.OneToken.as_view(), name="token"),
    path("account/inbox/", account.Inbox.as_view(), name="inbox"),
    path("account/memberships/", members.Accept.as_view(), name="accept"),
    path("library/", account.Library.as_view(), name="library"),
    path("library/<id:entry_id>/", account.OneEntry.as_view(), name="library-entry"),
    path("samples/", projects.Samples.as_view(), name="samples"),
    path("samples/<slug:name>/", projects.OneSample.as_view(), name="sample"),
    path("projects/", projects.Projects.as_view(), name="projects"),
    path("projects/generated/", projects.Generated.as_view(), name="generate"),
    path("projects/<uuid:project_id>/", include(inside)),
]
