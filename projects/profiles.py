"""What is printed about an engineer and a firm."""

import io

from PIL import Image, ImageOps

from calcs.engine.errors import InputError
from calcs.engine.inputs import Model, text

from .models import User

MAX_IMAGE = 5 * 2**20
MAX_PIXELS = 25_000_000
KEPT_SIZE = (900, 900)


class Profile(Model):
    full_name: str = text("Full name", "", "Printed as “prepared by”.", 120)
    licence: str = text(
        "Licence", "", "State, number and expiry. Printed with your signature.", 200
    )
    firm: str = text("Firm", "", "Printed in the title block, for everyone in the firm.", 120)


def profile_of(user: User) -> dict[str, str]:
    return {"full_name": user.full_name, "licence": user.licence, "firm": user.firm.name}


def save_profile(user: User, profile: Profile) -> None:
    user.full_name, user.licence, user.firm.name = profile.full_name, profile.licence, profile.firm
    user.save(update_fields=["full_name", "licence"])
    user.firm.save(update_fields=["name"])


def _as_png(content: bytes) -> bytes:
    """Decoded and written anew, so that nothing but its pixels is kept."""
    try:
        with Image.open(io.BytesIO(content), formats=["PNG", "JPEG"]) as opened:
            if opened.width * opened.height > MAX_PIXELS:
                raise InputError("image", f"has more than {MAX_PIXELS // 10**6} million pixels")
            image = ImageOps.exif_transpose(opened).convert("RGBA")
    except (OSError, ValueError, SyntaxError, Image.DecompressionBombError):
        raise InputError("image", "expected a PNG or JPEG picture") from None
    image.thumbnail(KEPT_SIZE)
    image.info.clear()
    output = io.BytesIO()
    image.save(output, "PNG")
    return output.getvalue()


def image_of(user: User, name: str) -> bytes:
    return bytes(user.seal if name == "seal" else user.firm.logo)


def save_image(user: User, name: str, content: bytes | None) -> None:
    """`name` is "seal" or "logo". With no content, the picture is removed."""
    owner = user if name == "seal" else user.firm
    setattr(owner, name, b"" if content is None else _as_png(content))
    owner.save(update_fields=[name])
