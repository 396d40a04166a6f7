from django.db import models

from .accounts import Firm
from .project import Project


class Change(models.Model):
    """Names are kept as text, so that history outlives what it describes."""

    project = models.ForeignKey(Project, models.CASCADE, related_name="changes")
    time = models.DateTimeField(auto_now_add=True)
    user = models.CharField(max_length=150)
    action = models.CharField(max_length=40)
    subject = models.CharField(max_length=40)
    name = models.CharField(max_length=200)
    # [{"field", "before", "after"}]
    fields = models.JSONField(default=list)
    # The SSE's firm that may see it; and whether only that firm may, as for its drafts.
    firm = models.ForeignKey(Firm, models.PROTECT, null=True, related_name="+")
    private = models.BooleanField(default=False)

    class Meta:
        ordering = ["-id"]

    def __str__(self) -> str:
        return f"{self.user} {self.action} {self.subject} {self.name}"
