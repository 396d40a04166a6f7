from django.db import models

from calcs.models import Job

from .accounts import Firm, User
from .project import FacadeSystem, Project


class Responsibilities(models.Model):
    """Present only once the SER has changed the usual split."""

    facade = models.OneToOneField(FacadeSystem, models.CASCADE, related_name="+")
    rows = models.JSONField()
    version = models.PositiveIntegerField(default=1)

    def __str__(self) -> str:
        return f"responsibilities for {self.facade}"


class Criteria(models.Model):
    """One published revision of what the frame can take from a façade. It never changes."""

    project = models.ForeignKey(Project, models.CASCADE, related_name="criteria")
    facade = models.ForeignKey(FacadeSystem, models.RESTRICT, related_name="+")
    revision = models.PositiveIntegerField()
    note = models.TextField(blank=True)
    author = models.ForeignKey(User, models.PROTECT, related_name="+")
    created = models.DateTimeField(auto_now_add=True)
    job = models.OneToOneField(Job, models.CASCADE, related_name="+")
    # JSON text, which keeps its order in any database. Empty until the job is done.
    content = models.TextField(blank=True)

    class Meta:
        ordering = ["-id"]

    def __str__(self) -> str:
        return f"{self.facade} criteria, revision {self.revision}"


class Disposition(models.TextChoices):
    APPROVED = "approved", "Approved"
    AS_NOTED = "approved as noted", "Approved as noted"
    REVISE = "revise and resubmit", "Revise and resubmit"
    REJECTED = "rejected", "Rejected"


class Submittal(models.Model):
    """A draft belongs to its firm alone. Once submitted, its content never changes."""

    project = models.ForeignKey(Project, models.CASCADE, related_name="submittals")
    criteria = models.ForeignKey(Criteria, models.RESTRICT, related_name="submittals")
    firm = models.ForeignKey(Firm, models.PROTECT, related_name="+")
    author = models.ForeignKey(User, models.PROTECT, related_name="+")
    previous = models.OneToOneField("self", models.RESTRICT, null=True, related_name="resubmittal")
    revision = models.PositiveIntegerField(default=1)
    title = models.CharField(max_length=100)
    content = models.JSONField()
    version = models.PositiveIntegerField(default=1)
    # The latest comparison with the criteria and the frame; cleared when the content changes.
    assessment = models.OneToOneField(Job, models.SET_NULL, null=True, related_name="+")
    created = models.DateTimeField(auto_now_add=True)
    submitted = models.DateTimeField(null=True)
    disposition = models.CharField(max_length=20, choices=Disposition, blank=True)
    remarks = models.TextField(blank=True)
    reviewer = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")
    reviewed = models.DateTimeField(null=True)

    class Meta:
        ordering = ["-id"]

    def __str__(self) -> str:
        return f"{self.title}, revision {self.revision}"

    @property
    def stage(self) -> str:
        return self.disposition or ("submitted" if self.submitted else "draft")


class Comment(models.Model):
    """On a spandrel or one of its checks. With a submittal, its SSE sees it too."""

    project = models.ForeignKey(Project, models.CASCADE, related_name="comments")
    submittal = models.ForeignKey(Submittal, models.CASCADE, null=True, related_name="comments")
    mark = models.CharField(max_length=40, blank=True)
    check_name = models.CharField(max_length=200, blank=True)
    text = models.TextField()
    author = models.ForeignKey(User, models.PROTECT, related_name="+")
    created = models.DateTimeField(auto_now_add=True)
    resolved = models.BooleanField(default=False)

    class Meta:
        ordering = ["id"]

    def __str__(self) -> str:
        return self.text[:60]
