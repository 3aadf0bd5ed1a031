"""Spencer's and Morgenstern and Price's methods: forces and moments are both in equilibrium.

The shear between slices is λ·f times the thrust, where f is 1, or half a sine wave. Where neither
has a root, the shear itself is half a sine wave, of height λ times the driving force.
"""

from typing import Literal, TypeAlias

import numpy as np

from xlgeo.numeric import Floats
from xlgeo.slope.methods import Balance, Solution, bishop, row_sums, too_steep
from xlgeo.slope.strips import Indices, Mask

Sides: TypeAlias = Literal["parallel", "half sine", "sine shear"]
"""What is assumed of the forces between slices."""

_IN_TURN: tuple[Sides, ...] = ("parallel", "half sine", "sine shear")
_TOLERANCE = 1e-7
_MOST_STEPS = 12
_STEEPEST_RATIO = 6.0
_REVERSED_SHEAR_SHARE = 0.97
"""With λ below zero the shear drags the wrong way, which takes slices in tension. Such a root is
false where it leaves less than this share of Bishop's factor: it falls as sheets get stronger."""


def rigorous(balance: Balance, side_water: Floats | None, *, half_sine: bool) -> Solution:
    """Newton's method on F and λ, from Bishop's F. The inclined thrust includes `side_water`.

    Parallel forces have no root on many circles whose head is in tension. To reject those would
    hide the critical ones, so they are solved with the half sine, which spares the head. Under a
    strong fill that fails too. A shear that does not follow the thrust still has a root there, but
    what it adds to Bishop's F comes from slices that hang in tension, and is not counted.
    """
    s, start = balance.slices, bishop(balance, checked=False)
    fs, strength = np.full(len(start.fs), np.nan), start.strength.copy()
    # Without friction the moments alone fix F, whatever the forces between slices may be.
    frictionless = ~s.tan_phi.any(axis=1)
    fs[frictionless] = start.fs[frictionless]
    hopeful = np.isfinite(start.fs) & ~too_steep(s, start.fs)
    assumed = np.full(len(fs), _IN_TURN[half_sine], object)
    for sides in _IN_TURN[half_sine:]:
        rows = np.nonzero(hopeful & np.isnan(fs))[0]
        if len(rows):
            assumed[rows] = sides
            equations = _Equilibrium(balance, side_water, rows, sides)
            fs[rows], strength[rows] = _solve(equations, start.fs[rows])
            if sides == "sine shear":
                hanging = rows[fs[rows] > start.fs[rows]]
                fs[hanging], strength[hanging] = start.fs[hanging], start.strength[hanging]
                assumed[hanging] = "horizontal"
    fs[too_steep(s, fs)] = np.nan
    return Solution(fs, strength, assumed)


class _Equilibrium:
    """The equations of some of the arcs. `rows` holds an entry for each that is still unsolved."""

    def __init__(
        self, balance: Balance, side_water: Floats | None, which: Indices, sides: Sides
    ) -> None:
        s, cuts = balance.slices, balance.cuts
        vertical, horizontal = s.vertical, s.horizontal
        self.rows = {"sin": s.sin, "cos": s.cos, "tan_phi": s.tan_phi, "length": s.length}
        if cuts is not None:
            parts = (f * on for on in (cuts.active, ~cuts.active) for f in (cuts.down, cuts.back))
            down, back, passive_down, passive_back = cuts.on_slices(s, *parts)
            vertical, horizontal = vertical + down, horizontal - back
            self.rows["along"] = passive_down * s.sin - passive_back * s.cos
            self.rows["friction"] = (passive_down * s.cos + passive_back * s.sin) * s.tan_phi
        pressed = vertical * s.cos - horizontal * s.sin - s.excess_pressure * s.length
        self.rows["push"] = vertical * s.sin + horizontal * s.cos
        self.rows["hold"] = s.c * s.length + pressed * s.tan_phi
        self.rows |= {"driving": balance.driving, "passive": balance.passive}
        self.follows_thrust = sides != "sine shear"
        shape: Floats | float = 1.0
        if sides != "parallel":
            span = s.edges - s.edges[:, :1]
            shape = np.sin(np.pi * span / span[:, -1:])
        if sides == "half sine":
            self.rows["shape"] = np.asarray(shape)
        # The part of the shear that is known but for λ lifts each slice by its change across it.
        known = side_water if self.follows_thrust else balance.driving[:, None]
        if known is not None:
            self.rows["lift"] = np.diff(known * shape) * s.direction[:, None]
        self.keep(which)

    def keep(self, which: Indices | Mask) -> None:
        self.rows = {name: values[which] for name, values in self.rows.items()}

    def residuals(self, fs: Floats, ratio: Floats) -> tuple[Floats, Floats, Floats, Floats]:
        """The force and the moment left over, the shear on each base, and each slice's divisor."""
        r, f, ratio = self.rows, fs[:, None], ratio[:, None]
        mobilised = r["tan_phi"] / f
        push, hold = r["push"], r["hold"]
        if "along" in r:
            push, hold = push + r["along"] / f, hold + r["friction"] / f
        if "lift" in r:
            lift, ratio = ratio * r["lift"], ratio * self.follows_thrust
            push, hold = push - lift * r["sin"], hold - lift * r["cos"] * r["tan_phi"]
        surplus = push - hold / f
        level, tilted = r["cos"] + r["sin"] * mobilised, (r["sin"] - r["cos"] * mobilised) * ratio
        if "shape" in r:
            shape = r["shape"]
            divisor = level + tilted * shape[:, 1:]
            carried = np.cumprod((level + tilted * shape[:, :-1]) / divisor, axis=1)
            thrust = carried * np.cumsum(surplus / (divisor * carried), axis=1)
            gain = np.diff(thrust, axis=1, prepend=0)
            shear = push - gain * r["cos"]
            shear -= ratio * r["sin"] * np.diff(thrust * shape[:, 1:], axis=1, prepend=0)
        else:
            divisor = level + tilted
            gain = surplus / divisor
            shear = push - gain * (r["cos"] + ratio * r["sin"])
        moment = (row_sums(shear) + r["passive"] / fs) / r["driving"] - 1
        return row_sums(gain) / r["driving"], moment, shear, divisor

    def ratio_range(self, fs: Floats) -> tuple[Floats, Floats]:
        """The λ between which no slice's divisor passes through zero: roots beyond are false."""
        r = self.rows
        if not self.follows_thrust:
            return np.full(len(fs), -_STEEPEST_RATIO), np.full(len(fs), _STEEPEST_RATIO)
        mobilised = r["tan_phi"] / fs[:, None]
        tilt = (r["sin"] - r["cos"] * mobilised) / (r["cos"] + r["sin"] * mobilised)
        if "shape" in r:
            tilt *= np.maximum(r["shape"][:, 1:], r["shape"][:, :-1])
        least = 1 / _STEEPEST_RATIO
        return -1 / np.maximum(tilt.max(axis=1), least), 1 / np.maximum(-tilt.min(axis=1), least)


def _solve(equations: _Equilibrium, start: Floats) -> tuple[Floats, Floats]:
    """F, or NaN where there is no true root, and the strength of each base."""
    sin, cos, length = (equations.rows[name] for name in ("sin", "cos", "length"))
    found, strength = np.full(len(start), np.nan), np.zeros_like(sin)
    rows, fs = np.arange(len(start)), start
    low, high = equations.ratio_range(fs)
    ratio = np.clip(0.7 * row_sums(sin * length) / row_sums(cos * length), low / 2, high / 2)
    for _ in range(_MOST_STEPS):
        force, moment, shear, divisor = equations.residuals(fs, ratio)
        done = np.maximum(abs(force), abs(moment)) < _TOLERANCE
        sound = (ratio >= 0) | (fs >= _REVERSED_SHEAR_SHARE * start[rows])
        sound &= done & (divisor > 0).all(axis=1)
        found[rows[sound]] = fs[sound]
        strength[rows[sound]] = shear[sound] * fs[sound, None]
        going = ~done & np.isfinite(force + moment)
        if not going.any():
            break
        if not going.all():
            equations.keep(going)
            rows = rows[going]
            fs, ratio, force, moment = (values[going] for values in (fs, ratio, force, moment))
        fs_step, ratio_step = _newton_step(equations, fs, ratio, force, moment)
        room = np.where(ratio_step > 0, high[rows] - ratio, ratio - low[rows])
        damping = np.minimum(np.minimum(0.7 * room, 0.8) / abs(ratio_step), 0.3 * fs / abs(fs_step))
        damping = np.minimum(damping, 1)
        fs, ratio = fs + damping * fs_step, ratio + damping * ratio_step
    return found, strength


def _newton_step(
    equations: _Equilibrium, fs: Floats, ratio: Floats, force: Floats, moment: Floats
) -> tuple[Floats, Floats]:
    nudge = 1e-6
    force_f, moment_f, _, _ = equations.residuals(fs * (1 + nudge), ratio)
    force_r, moment_r, _, _ = equations.residuals(fs, ratio + nudge)
    a, b, c, d = force_f - force, force_r - force, moment_f - moment, moment_r - moment
    scale = nudge / (a * d - b * c)
    return fs * scale * (b * moment - d * force), scale * (c * force - a * moment)
