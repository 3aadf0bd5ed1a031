"""Elastic, perfectly plastic equilibrium, by a primal-dual interior-point method.

The unknowns are stresses, displacements and plastic strains, and at failure 1 / F as well. So one
solution of about ten factorisations finds the factor, with no series of trials.
"""

import contextlib
from dataclasses import dataclass, replace

import numpy as np

from xlgeo.errors import NoDesignError
from xlgeo.numeric import Floats
from xlgeo.slope.fem import cones
from xlgeo.slope.fem.body import Body

LEAST_FACTOR, GREATEST_FACTOR = 0.05, 20.0
_MOST_ITERATIONS = 120
# Elastic energy beside 1 / F at failure: so little that stiffness has no say in the factor.
_STIFFNESS_SHARE = 1e-5


@dataclass(frozen=True, eq=False)
class Collapse:
    """The slope stands at `stands_at` and fails at `fails_at`, by the displacements `mechanism`."""

    stands_at: float
    fails_at: float
    mechanism: Floats
    factorisations: int


@dataclass(frozen=True, eq=False)
class _State:
    """An iterate, or a step. `slack` is the unused strength, and `flow` the plastic multiplier."""

    stress: Floats
    displacement: Floats
    slack: Floats
    flow: Floats
    inverse_factor: float

    def plus(self, step: "_State", length: float) -> "_State":
        return _State(
            *(a + length * b for a, b in zip(vars(self).values(), vars(step).values(), strict=True))
        )


def collapse(body: Body, guess: float, tolerance: float) -> Collapse:
    """The greatest F at which stresses within the reduced strength balance the loads."""
    energy = (
        _STIFFNESS_SHARE / guess * body.weight / body.weight.sum() / body.stress_scale.max() ** 2
    )
    compliance = np.outer([2, 2, 1], energy)
    state = _first_state(body, 1.2 / guess, 1 / guess)
    # The mechanism does unit work against the strength in the end. From less, the steps can stall.
    gain = body.strength.at(state.inverse_factor, state.stress)[2]
    state = replace(state, flow=4 * state.flow / max(float(np.vdot(gain, state.flow)), 1e-6))
    with _failing_quietly():
        for iteration in range(_MOST_ITERATIONS):
            newton = _Newton(body, compliance, state)
            share, gap, error = state.inverse_factor, newton.gap, newton.error
            if gap + 2 * error < tolerance * share * min(1.0, share):
                stands, fails = 1 / (share + error), 1 / (share - gap - error)
                return Collapse(stands, fails, state.displacement, iteration)
            if share > 1 / LEAST_FACTOR:
                raise NoDesignError(
                    f"the slope cannot stand even with {1 / LEAST_FACTOR:g} times its strength; "
                    "look for a soil with no cohesion that is vertical, or lifted by its water."
                )
            if share + error < 1 / GREATEST_FACTOR:
                raise NoDesignError(
                    f"the slope still stands at a factor of {GREATEST_FACTOR:g}, where the "
                    "reduction stops."
                )
            state = newton.advanced(find_factor=True)
    raise NoDesignError(_NOT_CONVERGED)


def equilibrium(body: Body, factor: float) -> Floats:
    """The displacements when the loads are put on in one step, at a factor below failure."""
    compliance = body.weight * body.compliance
    energy = float(np.sum(compliance[2] * body.stress_scale**2))
    state = _first_state(body, 1 / factor, energy)
    with _failing_quietly():
        for _ in range(_MOST_ITERATIONS):
            newton = _Newton(body, compliance, state)
            work = float(np.sum(compliance * state.stress**2))
            if newton.gap + newton.error < 1e-6 * work:
                return state.displacement
            state = newton.advanced(find_factor=False)
    raise NoDesignError(_NOT_CONVERGED)


_NOT_CONVERGED = (
    "the finite elements did not converge; try another number of elements, and look for slivers "
    "in the section and for a soil that cannot stand at all, such as a vertical face of sand."
)


def _failing_quietly() -> contextlib.ExitStack:
    """Leaves the loop where the arithmetic breaks down, which is one way not to converge."""
    stack = contextlib.ExitStack()
    stack.enter_context(
        contextlib.suppress(FloatingPointError, RuntimeError, np.linalg.LinAlgError)
    )
    stack.enter_context(np.errstate(invalid="raise", divide="raise", over="raise"))
    return stack


def _first_state(body: Body, inverse_factor: float, gap: float) -> _State:
    scale = body.stress_scale[body.strength.point]
    slack = cones.AXIS * 0.5 * scale
    flow = cones.AXIS * 5 * gap / len(scale) / slack[0]
    stress = cones.AXIS * body.stress_scale
    stress[:, len(body.soil.weight) :] = 0
    return _State(stress, np.zeros(len(body.load)), slack, flow, inverse_factor)


class _Newton:
    """What is out of balance at one iterate, and Mehrotra's step from it."""

    def __init__(self, body: Body, compliance: Floats, state: _State) -> None:
        self.stiffness, self.compliance, self.state = body.stiffness, compliance, state
        self.point = body.strength.point
        self.places = self.point + compliance.shape[1] * np.arange(9)[:, None]
        unused, self.limit, self.gain = body.strength.at(state.inverse_factor, state.stress)
        self.strain_error = (
            compliance * state.stress
            - self.stiffness.strain(state.displacement)
            - self._summed(self.limit * state.flow)
        )
        self.force_error = self.stiffness.force(state.stress) - body.load
        self.slack_error = unused - state.slack
        self.gap = float(np.vdot(state.slack, state.flow))
        # Each imbalance, by the work that it would do: what it could add to 1 / F.
        self.error = float(
            np.abs(self.strain_error * state.stress).sum()
            + np.abs(self.force_error * state.displacement).sum()
            + np.abs(self.slack_error * state.flow).sum()
        )

    def _summed(self, of_limits: Floats) -> Floats:
        """By point, of rows that are given by limit."""
        rows = len(of_limits)
        size = rows * self.compliance.shape[1]
        sums = np.bincount(self.places[:rows].ravel(), of_limits.ravel(), size)
        return np.asarray(sums, float).reshape(rows, -1)

    def _factorise(self) -> None:
        self.scaling = cones.Scaling(self.state.slack, self.state.flow)
        plastic = self.limit[:, None] * self.scaling.inverse_square() * self.limit
        compliance = self._summed(plastic.reshape(9, -1))
        compliance[::4] += self.compliance
        self.root = _inverse_root(compliance)
        self.factors = self.stiffness.factorised(self.root)

    def _stress_for(self, strain: Floats) -> Floats:
        half = np.einsum("ijn,jn->in", self.root, strain)
        return np.asarray(np.einsum("jin,jn->in", self.root, half))

    def _step(self, target: Floats, slack: Floats, errors: float, change: float) -> _State:
        """Solve the linear equations, with `errors` times the imbalance of strain and force.

        The step's slack and flow are scaled, and sum to `target`; `slack` is that of no stress.
        """
        divide = self.scaling.divide
        plastic = self._summed(self.limit * divide(target - divide(slack)))
        stress = self._stress_for(plastic - errors * self.strain_error)
        displacement = -self.factors.solve(errors * self.force_error + self.stiffness.force(stress))
        stress += self._stress_for(self.stiffness.strain(displacement))
        scaled = divide(slack + self.limit * stress.take(self.point, axis=1))
        return _State(stress, displacement, scaled, target - scaled, change)

    def advanced(self, *, find_factor: bool) -> _State:
        self._factorise()
        state, scaling = self.state, self.scaling
        per_share = self._step(0 * self.gain, self.gain, 0.0, 1.0) if find_factor else None
        gain = scaling.divide(self.gain)

        def direction(target: Floats) -> tuple[_State, float]:
            step = self._step(target, self.slack_error, 1.0, 0.0)
            if per_share is not None:
                unmet = 1 - np.vdot(gain, scaling.point + step.flow)
                change = float(unmet / np.vdot(gain, per_share.flow))
                step = step.plus(per_share, change)
            longest = min(scaling.longest_step(step.slack), scaling.longest_step(step.flow))
            most = 0.6 * state.inverse_factor  # the equations are not linear in it
            return step, min(longest, most / max(abs(step.inverse_factor), 1e-12))

        trial, longest = direction(-scaling.point)
        centring = (1 - min(longest, 1.0)) ** 3 * self.gap / len(self.point)
        wanted = centring * cones.AXIS - cones.product(trial.slack, trial.flow)
        step, longest = direction(scaling.quotient(wanted) - scaling.point)
        slack = self.slack_error + step.inverse_factor * self.gain
        slack += self.limit * step.stress.take(self.point, axis=1)
        step = replace(step, slack=slack, flow=scaling.divide(step.flow))
        return state.plus(step, min(0.97 * longest, 1.0))


def _inverse_root(matrices: Floats) -> Floats:
    """The inverse of Cholesky's factor of 3 × 3 matrices, whose entries are the nine rows given."""
    xx, xy, xz, _, yy, yz, _, _, zz = matrices
    root = np.zeros((3, 3, len(xx)))
    root[0, 0] = a = 1 / np.sqrt(xx)
    yx, zx = xy * a, xz * a
    root[1, 1] = b = 1 / np.sqrt(yy - yx * yx)
    zy = (yz - zx * yx) * b
    root[2, 2] = c = 1 / np.sqrt(zz - zx * zx - zy * zy)
    root[1, 0] = -yx * a * b
    root[2, 1] = -zy * b * c
    root[2, 0] = -(zx * a + zy * root[1, 0]) * c
    return root
