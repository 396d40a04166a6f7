from django.db import models

from calcs.models import Job
from projects.access import Action
from projects.models import Project, Submittal, User


class Package(models.Model):
    """A draft until it is issued. After that it changes only by gaining signatures."""

    project = models.ForeignKey(Project, models.CASCADE, related_name="packages")
    job = models.OneToOneField(Job, models.CASCADE, related_name="+")
    author = models.ForeignKey(User, models.PROTECT, related_name="+")
    # An SSE's package belongs to one version of a submittal.
    submittal = models.ForeignKey(Submittal, models.CASCADE, null=True, related_name="packages")
    submittal_version = models.PositiveIntegerField(null=True)
    title = models.CharField(max_length=120)
    revision = models.PositiveIntegerField()
    description = models.CharField(max_length=200, blank=True)
    justification = models.TextField(blank=True)
    # What was asked for, and the key of each result at that moment.
    request = models.JSONField()
    keys = models.JSONField()
    created = models.DateTimeField(auto_now_add=True)
    issued = models.DateTimeField(null=True)
    # Names in the data folder. `file` is served only once the package is issued.
    draft_file = models.CharField(max_length=120, blank=True)
    file = models.CharField(max_length=120, blank=True)

    class Meta:
        ordering = ["-id"]

    def __str__(self) -> str:
        return f"{self.title}, revision {self.revision}"

    @property
    def status(self) -> str | None:
        return self.job.outcome.get("status")

    @property
    def author_action(self) -> Action:
        """What a member must be allowed, to issue or sign it as its engineer."""
        return "submit" if self.submittal_id else "edit"

    @property
    def stage(self) -> str:
        return "signed" if self.signatures.all() else "issued" if self.issued else "draft"


class Signature(models.Model):
    package = models.ForeignKey(Package, models.CASCADE, related_name="signatures")
    user = models.ForeignKey(User, models.PROTECT, related_name="+")
    field = models.CharField(max_length=200)
    signer = models.CharField(max_length=200)
    verdict = models.CharField(max_length=200, blank=True)
    time = models.DateTimeField(auto_now_add=True)
    # The package as it stood before this signature.
    previous_file = models.CharField(max_length=120)

    class Meta:
        ordering = ["id"]

    def __str__(self) -> str:
        return self.signer
