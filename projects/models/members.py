from django.db import models

from .accounts import Firm, User
from .project import FacadeSystem, Project


class Role(models.TextChoices):
    SER = "ser", "Engineer of record (SER)"
    SSE = "sse", "Specialty engineer (SSE)"
    REVIEWER = "reviewer", "Reviewer"
    VIEWER = "viewer", "Viewer"


class Membership(models.Model):
    project = models.ForeignKey(Project, models.CASCADE, related_name="members")
    user = models.ForeignKey(User, models.CASCADE, related_name="memberships")
    role = models.CharField(max_length=10, choices=Role)
    # The systems to which an SSE is limited.
    facades = models.ManyToManyField(FacadeSystem, related_name="+")

    class Meta:
        ordering = ["id"]
        constraints = [models.UniqueConstraint(fields=["project", "user"], name="one_role_each")]

    def __str__(self) -> str:
        return f"{self.user} as {self.role}"


class Invitation(models.Model):
    """A link that works once. With no project, it creates the installation's first account."""

    digest = models.CharField(max_length=64, unique=True)
    project = models.ForeignKey(Project, models.CASCADE, null=True, related_name="invitations")
    role = models.CharField(max_length=10, choices=Role, default=Role.SER)
    facades = models.ManyToManyField(FacadeSystem, related_name="+")
    # The firm that a new account joins; otherwise it starts one of its own.
    firm = models.ForeignKey(Firm, models.SET_NULL, null=True, related_name="+")
    note = models.CharField(max_length=120, blank=True)
    expires = models.DateTimeField()

    class Meta:
        ordering = ["id"]

    def __str__(self) -> str:
        return f"invitation as {self.role}"
