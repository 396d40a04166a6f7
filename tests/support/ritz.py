"""A pinned I-beam in sway and twist, to second order, as sine series. It shares nothing with the
engine. Heights are above the shear centre. Kip and inch."""

import numpy as np
from scipy.linalg import eigh

E, G, TERMS, POINTS = 29_000.0, 11_200.0, 40, 720


class Beam:
    """`held` lists the stretches where a deck holds the top flange, and `weights` the uniform
    loads, each with its height."""

    def __init__(self, shape, span, weights, held=(), springs=()):
        self.shape, self.dx, self.top = shape, span / POINTS, (shape.d - shape.tf) / 2
        x = (np.arange(POINTS) + 0.5) * self.dx
        k = np.arange(1, TERMS + 1) * np.pi / span
        sines, none = np.sin(np.outer(x, k)), np.zeros((POINTS, TERMS))
        self.v, self.θ = np.hstack([sines, none]), np.hstack([none, sines])
        self.k2 = np.r_[k, k] ** 2
        stiffness = np.r_[E * shape.Iy * k**4, E * shape.Cw * k**4 + G * shape.J * k**2]
        self.K = np.diag(stiffness * span / 2)
        flange = self.v + self.top * self.θ
        for start, end in held:
            part = flange[(x > start) & (x < end)]
            self.K += 10 * self.dx * part.T @ part
        for at, spring in springs:
            turn = np.r_[0 * k, np.sin(k * at)]
            self.K += spring * np.outer(turn, turn)
        self.M = sum(w for w, _ in weights) * x * (span - x) / 2
        coupling = (self.θ.T * self.M) @ (self.v * self.k2)
        raised = sum(w * height for w, height in weights) * self.θ.T @ self.θ
        self.softening = self.dx * (coupling + coupling.T + raised)

    def buckling_moment(self):
        return abs(self.M).max() / eigh(self.softening, self.K, eigvals_only=True)[-1]

    def solve(self, out, torque):
        """Sway, twist and the stress that they add at a flange tip, under uniform loads."""
        forces = self.dx * (out * self.v + torque * self.θ).sum(axis=0)
        a = np.linalg.solve(self.K - self.softening, forces)
        bent = abs(self.v @ (a * self.k2)) + self.top * abs(self.θ @ (a * self.k2))
        return self.v @ a, self.θ @ a, E * self.shape.bf / 2 * bent
