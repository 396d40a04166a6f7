"""Why a service says no, other than for bad input. Pages and API both turn these into answers."""


class Refusal(Exception):
    status = 400


class Forbidden(Refusal):
    status = 403


class NotFound(Refusal):
    """Also what a user may not see."""

    status = 404

    def __init__(self, message: str = "There is nothing here, or it is not shared with you."):
        super().__init__(message)


class Conflict(Refusal):
    """The request is sound, but the present state does not allow it."""

    status = 409


class Outdated(Refusal):
    """An edit was made on data that someone has since changed."""

    status = 412
