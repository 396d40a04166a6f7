from django.contrib.auth.models import AbstractUser
from django.db import models


class Firm(models.Model):
    name = models.CharField(max_length=120, blank=True)
    logo = models.BinaryField(default=b"")  # PNG

    def __str__(self) -> str:
        return self.name


class User(AbstractUser):
    firm = models.ForeignKey(Firm, models.PROTECT, related_name="users")
    may_create_projects = models.BooleanField(default=False)
    full_name = models.CharField(max_length=120, blank=True)
    licence = models.CharField(max_length=200, blank=True)
    seal = models.BinaryField(default=b"")  # PNG

    def __str__(self) -> str:
        return self.full_name or self.username


class Token(models.Model):
    """Only a hash is kept: the token itself is shown once."""

    user = models.ForeignKey(User, models.CASCADE, related_name="tokens")
    name = models.CharField(max_length=80)
    digest = models.CharField(max_length=64, unique=True)
    read_only = models.BooleanField(default=False)
    created = models.DateTimeField(auto_now_add=True)
    last_used = models.DateField(null=True)

    class Meta:
        ordering = ["id"]

    def __str__(self) -> str:
        return self.name


class LibraryEntry(models.Model):
    """A detail or façade system that a firm keeps, to use again."""

    firm = models.ForeignKey(Firm, models.CASCADE, related_name="library")
    collection = models.CharField(max_length=20)
    name = models.CharField(max_length=80)
    data = models.JSONField()

    class Meta:
        ordering = ["collection", "name"]
        constraints = [
            models.UniqueConstraint(
                fields=["firm", "collection", "name"], name="one_entry_per_name"
            )
        ]

    def __str__(self) -> str:
        return self.name
