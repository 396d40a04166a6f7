import json
from urllib.parse import urlsplit

from django.core.files.uploadedfile import SimpleUploadedFile
from django.test import Client

from calcs import jobs
from calcs.models import UNFINISHED, Job
from projects import accounts

from .certificates import PASSPHRASE, identity

JUSTIFIED = {"depth": "summary", "justification": "An example."}


def work():
    """Does every step that is waiting, as a worker would."""
    while job := Job.objects.filter(state__in=UNFINISHED).first():
        for step in job.steps.filter(phase=job.phase).values_list("id", flat=True):
            jobs.perform(step)


def page_of(api_path):
    return urlsplit(api_path).path.removeprefix("/api/v1")


class Member:
    """A user of a firm of their own, with a token for the API and a session for the pages."""

    def __init__(self, name, firm=None):
        self.user = accounts.create_user(name, None, firm or f"Firm of {name}", True)
        secret = accounts.create_token(self.user, accounts.NewToken(name="tests"))[1]
        self.api = Client(headers={"Authorization": f"Bearer {secret}"})
        self.browser = Client()
        self.browser.force_login(self.user)

    def request(self, method, path, data=None, files=None, **headers):
        path = path if path.startswith(("/", "http")) else f"/api/v1/{path}"
        if files is not None:
            uploads = {name: SimpleUploadedFile(name, content) for name, content in files.items()}
            return self.api.post(path, {**(data or {}), **uploads}, headers=headers)
        content = "" if data is None else json.dumps(data)
        return self.api.generic(method, path, content, "application/json", headers=headers)

    def __call__(self, method, path, data=None, expect=None, **more):
        response = self.request(method, path, data, **more)
        wanted = response.status_code == expect if expect else response.status_code < 300
        assert wanted, (response.status_code, response.content[:1000])
        return (
            response.json()
            if response.get("Content-Type") == "application/json"
            else response.content
        )

    def create(self, file):
        return urlsplit(self("POST", "projects/", file)["url"]).path

    def one(self, project, collection, name):
        rows = self("GET", f"{project}{collection}/?page_size=2000")["results"]
        return next(row for row in rows if name in (row.get("mark"), row.get("name")))

    def invite(self, project, name, role, facades=()):
        other = Member(name)
        link = self("POST", project + "invitations/", {"role": role, "facades": list(facades)})[
            "link"
        ]
        other("POST", "account/memberships/", {"link": link})
        return other

    def done(self, path, data=None):
        """Starts a job, and returns its final state."""
        url = self("POST", path, data, 202)["url"]
        work()
        state = self("GET", url)
        assert state["state"] == "done", state
        return state

    def sign(self, package, role="Engineer of record", expect=201):
        files = {"certificate": identity(role).p12}
        return self(
            "POST", package["url"] + "signatures/", {"passphrase": PASSPHRASE}, expect, files=files
        )
