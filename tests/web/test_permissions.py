"""Every route inside a project, by every method, as every role and as an outsider."""

import re

import pytest
from django.db import transaction
from django.test import Client
from django.urls import URLResolver, get_resolver

from calcs.engine.design import samples
from projects import collections
from projects.models import Change, Invitation, Membership
from tests.support.clients import JUSTIFIED, Member, work
from tests.support.reactions import CALCULATION, guide_reactions

READERS = {"ser", "reviewer", "viewer"}
EVERYONE = {*READERS, "sse", "rival"}
OWNERS = {*READERS, "sse"}  # of the submittal: its SSE, and the SER's side

# The first rule that fits a route says who may read it, and who may write to it.
RULES = [
    (r"^$", EVERYONE, {"ser"}),
    (r"^(copies|duplicate|options/.*/copy)/", READERS, READERS),
    (r"^history/", EVERYONE, set()),
    (r"^criteria/", EVERYONE, {"ser"}),
    (r"^submittals/$", EVERYONE, {"sse", "rival"}),
    (r"^submittals/.*/(result|spandrel)/", READERS, set()),
    (r"^submittals/.*/(review|assess|assessment)/", OWNERS, {"ser", "reviewer"}),
    (r"^submittals/", OWNERS, {"sse"}),
    (r"^packages/$", EVERYONE, {"ser"}),
    (r"^comments/(new/)?$", EVERYONE, {"ser", "reviewer"}),
    (r"^comments/", READERS, {"ser", "reviewer"}),
    (r"^(invitations|imports?)/", {"ser"}, {"ser"}),
    (r"/result/$", READERS, READERS),
    (r"", READERS, {"ser"}),
]
# Pages that show an editor or the SER's own lists, and so are narrower than the API.
PAGE_READERS = [
    (r"^submittals/.*/reactions/", {"sse"}),
    (r"^members/<", {"ser"}),
    (r"^(packages|comments)/$", READERS),
]
SECRETS = (b"W21X50", b"W18X40", b"W10X12", b"Draft of the SER")


def routes(resolver, prefix=""):
    for pattern in resolver.url_patterns:
        if isinstance(pattern, URLResolver):
            yield from routes(pattern, prefix + str(pattern.pattern))
        else:
            yield prefix + str(pattern.pattern), pattern.callback


@pytest.fixture
def scene(ser):
    file = samples.guide_roof()
    file["load_cases"] = [{"name": "Sign", "action": "D"}]
    file["elements"] = [CALCULATION]
    project = ser.create(file)
    people = {"ser": ser, "outsider": Member("outsider")}
    for name, role in (("reviewer",) * 2, ("viewer",) * 2, ("sse", "sse"), ("rival", "sse")):
        people[name] = ser.invite(project, name, role, ["Curtain wall"])
    ser("POST", project + "invitations/", {"role": "viewer"})
    sse, ids = people["sse"], {}
    ids["run_id"] = ser.done(project + "runs/")["id"]
    ids["package_id"] = ser.done(project + "packages/", {**JUSTIFIED, "title": "Draft of the SER"})[
        "id"
    ]
    ids["criteria_id"] = ser.done(project + "criteria/", {"facade": "Curtain wall"})["id"]
    ids["sizings"] = ser.done(project + "sizings/", {"marks": ["EX-6.2"]})["id"]
    ids["options"] = ser.done(project + "options/", {"name": "Further out", "slab_edge": "8 in"})[
        "id"
    ]
    ser(
        "PATCH",
        ser.one(project, "facades", "Curtain wall")["url"],
        {"joint": {"width": "3 in", "deflection_below": "0 in"}},
    )
    ids["joint-studies"] = ser.done(
        project + "joint-studies/", {"facade": "Curtain wall", "widths": ["3 in", "4 in"]}
    )["id"]
    draft = {"facade": "Curtain wall", "title": "Work of the SSE", "reactions": guide_reactions()}
    submittal = sse("POST", project + "submittals/", {**draft, "calculations": [CALCULATION]})
    sse.sign(sse.done(submittal["url"] + "packages/"))
    sse("POST", submittal["url"] + "submit/")
    work()
    ids["submittal_id"], ids["number"] = submittal["id"], 0
    ids["comment_id"] = ser("POST", project + "comments/", {"text": "Draft of the SER"})["id"]
    ids["member_id"] = Membership.objects.get(user=people["viewer"].user).id
    ids["invitation_id"] = Invitation.objects.get().id
    ids |= {"project_id": project.split("/")[-2], "name": "schedule"}
    return people, ids


def address(route, ids):
    slug = route.partition("project_id>/")[2].partition("/")[0]
    own = dict(ids, extension="xlsx", study_id=ids.get(slug))
    for collection in collections.ALL:
        if collection.slug == slug:
            own["part_id"] = collection.table.objects.first().id
    path = "/" + re.sub(r"<\w+:(\w+)>", lambda match: str(own[match[1]]), route)
    return path + "?mark=EX-6.2&calculator=fillet-weld" * bool(
        re.search("result/|spandrel/|new/", route)
    )


def attempt(client, method, path):
    """Whatever it changes is undone, so that every attempt meets the same scene."""
    with transaction.atomic():
        response = client.generic(method, path, '{"text": "A comment"}', "application/json")
        transaction.set_rollback(True)
    return response


def assert_nothing_leaks(name, response, case):
    if name not in READERS:
        assert not any(secret in response.content for secret in SECRETS), case
    if name in ("rival", "outsider"):
        assert b"Work of the SSE" not in response.content, case


def test_every_api_route_as_everyone(scene):
    people, ids = scene
    tried = 0
    for route, view in routes(get_resolver()):
        if not route.startswith("api/v1/projects/<"):
            continue
        inner, path = route.partition("project_id>/")[2], address(route, ids)
        readers, writers = next(rule[1:] for rule in RULES if re.search(rule[0], inner))
        for method in ("GET", "POST", "PUT", "PATCH", "DELETE"):
            if not hasattr(view.view_class, method.lower()):
                continue
            assert attempt(Client(), method, path).status_code == 401, (method, route)
            for name, member in people.items():
                response = attempt(member.api, method, path)
                status = response.status_code
                case = (name, method, route, status)
                if name in (readers if method == "GET" else writers):
                    assert (
                        status == 200 if method == "GET" else status not in (401, 403, 404, 500)
                    ), case
                elif name not in readers | READERS:
                    assert status == 404, case
                else:
                    assert status in (403, 404), case
                assert_nothing_leaks(name, response, case)
                tried += 1
    assert tried > 600


def test_every_page_as_everyone(scene):
    people, ids = scene
    for route, _ in routes(get_resolver()):
        if not route.startswith("projects/<"):
            continue
        inner, path = route.partition("project_id>/")[2], address(route, ids)
        readers, writers = next(rule[1:] for rule in RULES if re.search(rule[0], inner))
        readers = next((who for pattern, who in PAGE_READERS if re.search(pattern, inner)), readers)
        assert Client().post(path)["Location"].startswith("/accounts/login/"), route
        for name, member in people.items():
            response, case = attempt(member.browser, "GET", path), (name, route)
            allowed = (200, 302, 405) if name in readers else (403, 404, 405)
            assert response.status_code in allowed, (*case, response.status_code)
            assert_nothing_leaks(name, response, case)
            if name not in writers:
                before = Change.objects.count()
                response = member.browser.post(path, {"_form": "form", "text": "A comment"})
                assert response.status_code < 500 and Change.objects.count() == before, case
                assert_nothing_leaks(name, response, case)


def test_routes_outside_a_project_need_a_token():
    for route, view in routes(get_resolver()):
        if (
            route.startswith("api/v1/")
            and "project_id" not in route
            and route[7:] not in ("schema/", "docs/")
        ):
            method = "GET" if hasattr(view.view_class, "get") else "POST"
            assert Client().generic(method, "/" + re.sub("<.*?>", "1", route)).status_code == 401, (
                route
            )


def test_an_sse_is_limited_to_their_own_facades(ser, project):
    other = {**samples.guide_roof()["facades"][0], "name": "Stone"}
    ser("POST", project + "facades/", other)
    sse = ser.invite(project, "sse", "sse", ["Stone"])
    published = ser.done(project + "criteria/", {"facade": "Curtain wall"})
    assert sse("GET", project + "criteria/")["count"] == 0
    sse("GET", published["files"]["json"], expect=404)
    sse("POST", project + "submittals/", {"facade": "Curtain wall", "title": "Mine"}, 400)


def test_an_sses_draft_is_unseen_until_it_is_submitted(ser, project):
    sse = ser.invite(project, "sse", "sse", ["Curtain wall"])
    ser.done(project + "criteria/", {"facade": "Curtain wall"})
    draft = sse("POST", project + "submittals/", {"facade": "Curtain wall", "title": "Unfinished"})
    ser("GET", draft["url"], expect=404)
    assert "Unfinished" not in str(ser("GET", project + "history/"))
    assert "Unfinished" in str(sse("GET", project + "history/"))


def test_tokens_are_hashed_revocable_and_may_be_read_only(ser, project):
    made = ser("POST", "account/tokens/", {"name": "Dashboard", "read_only": True})
    assert made["token"] not in str(list(ser.user.tokens.values()))
    reader = Client(headers={"Authorization": f"Bearer {made['token']}"})
    assert reader.get(project + "file/").status_code == 200
    for path in (project + "runs/", "/api/v1/account/tokens/"):
        assert reader.post(path).status_code == 403
    tolerance = {"story": 5, "story_height": "12 ft", "span": "30 ft"}
    assert (
        reader.post(
            "/api/v1/calculators/frame-tolerance/", tolerance, "application/json"
        ).status_code
        == 200
    )
    ser("DELETE", f"account/tokens/{made['id']}/")
    assert reader.get(project + "file/").status_code == 401


def test_a_project_keeps_an_engineer_of_record(ser, project):
    (me,) = ser("GET", project + "members/")["results"]
    ser("DELETE", f"{project}members/{me['id']}/", expect=409)
    ser("PUT", f"{project}members/{me['id']}/", {"role": "viewer"}, 409)


def test_an_invitation_works_once_and_can_be_withdrawn(ser, project):
    first, second = (ser("POST", project + "invitations/", {"role": "viewer"}) for _ in range(2))
    Member("guest")("POST", "account/memberships/", {"link": first["link"]})
    late = Member("late")
    late("POST", "account/memberships/", {"link": first["link"]}, 404)
    ser("DELETE", f"{project}invitations/{second['id']}/")
    late("POST", "account/memberships/", {"link": second["link"]}, 404)
