"""How a job's state is shown, whatever the job is for."""

from typing import Any

from ..models import Job, State
from .schema import MAYBE_TEXT, TEXT, WHOLE, fields

JOB_FIELDS = {
    "url": TEXT,
    "state": {"enum": State.values},
    "progress": fields(done=WHOLE, total=WHOLE),
    "error": MAYBE_TEXT,
    "created": TEXT,
    "finished": MAYBE_TEXT,
}


def job_json(job: Job, url: str) -> dict[str, Any]:
    return {
        "url": url,
        "state": job.state,
        "progress": {"done": job.done, "total": job.total},
        "error": job.error or None,
        "created": job.created,
        "finished": job.finished,
    }
