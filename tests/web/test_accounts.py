import io
import time

from allauth.mfa.totp.internal import auth as totp
from django.test import Client
from PIL import Image

from projects import accounts
from tests.support.clients import Member, page_of

PASSWORD = "plumb and level 22"


def sign_in(client, password=PASSWORD):
    return client.post("/accounts/login/", {"login": "engineer", "password": password}, follow=True)


def code(secret, step=0):
    return totp.format_hotp_value(totp.hotp_value(secret, int(time.time()) // 30 + step))


def test_two_factor_sign_in(settings):
    settings.MFA_TOTP_TOLERANCE = 2
    accounts.create_user("engineer", PASSWORD, "", True)
    first = Client()
    sign_in(first)
    first.post("/accounts/reauthenticate/", {"password": PASSWORD})
    secret = first.get("/accounts/2fa/totp/activate/").context["form"].secret
    assert first.post("/accounts/2fa/totp/activate/", {"code": code(secret)}).status_code == 302

    second = Client()
    assert sign_in(second).request["PATH_INFO"] == "/accounts/2fa/authenticate/"
    second.post("/accounts/2fa/authenticate/", {"code": "000000"})
    assert "_auth_user_id" not in second.session
    second.post("/accounts/2fa/authenticate/", {"code": code(secret, 1)})
    assert second.get("/").status_code == 200


def test_guessing_a_password_is_stopped():
    accounts.create_user("engineer", PASSWORD, "", True)
    client = Client()
    for _ in range(10):
        sign_in(client, "a wrong password")
    assert b"Too many failed" in sign_in(client).content


def test_nobody_signs_up_without_an_invitation():
    fields = {"username": "stranger", "password1": PASSWORD, "password2": PASSWORD}
    Client().post("/accounts/signup/", fields)
    assert not accounts.User.objects.exists()


def test_a_weak_password_leaves_the_link_unused():
    link = accounts.first_account_link()
    assert (
        b"too short" in Client().post(link, {"username": "engineer", "password": "short"}).content
    )
    assert Client().post(link, {"username": "engineer", "password": PASSWORD}).status_code == 302
    assert accounts.first_account_link() is None


def test_a_seal_keeps_only_its_pixels(ser):
    picture = io.BytesIO()
    Image.new("RGB", (2000, 1000), "navy").save(picture, "JPEG", comment=b"a hidden note")
    ser("POST", "account/seal/", files={"image": picture.getvalue()})
    kept = ser("GET", "account/seal/")
    assert Image.open(io.BytesIO(kept)).size == (900, 450) and b"hidden" not in kept
    ser("POST", "account/seal/", expect=400, files={"image": b"<svg></svg>"})


def test_the_library_belongs_to_the_firm(ser, project):
    detail = ser.one(project, "details", "Roll beams")
    ser.browser.post(f"{page_of(detail['url'])}keep/")
    (entry,) = Member("colleague", ser.user.firm)("GET", "library/")["results"]
    assert entry["data"]["restraint"] == detail["restraint"]
    assert (
        b"W10X12"
        in ser.browser.get(f"{page_of(project)}details/new/?from=library:{entry['id']}").content
    )
    stranger = Member("stranger")
    assert stranger("GET", "library/")["count"] == 0
    stranger("DELETE", f"library/{entry['id']}/", expect=404)
