"""Plectic's solvers on NumPy arrays, with the arguments of python-control.

All calls share one ``plectic batch`` process, which starts on the first. The variable PLECTIC
names the program; without it, ``plectic`` is looked for on the PATH. Further keywords become
options of the command, so ``method="schur"`` is ``--method schur`` and ``timeout=5`` is
``--timeout 5``.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any, NamedTuple, Protocol, Sequence, Union

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._batch import Answer, close, run
from ._errors import InvalidInput, NoSolution, NoSolver, NotConverged, PlecticError, PlecticWarning

__all__ = [
    "Answer",
    "InvalidInput",
    "Model",
    "NoSolution",
    "NoSolver",
    "NotConverged",
    "Peak",
    "PlecticError",
    "PlecticWarning",
    "Reduced",
    "Riccati",
    "balred",
    "care",
    "close",
    "dare",
    "dlyap",
    "hinfnorm",
    "lyap",
    "run",
]

Matrix = NDArray[np.float64]


class _HasMatrices(Protocol):
    @property
    def A(self) -> Any:
        """The state matrix."""

    @property
    def B(self) -> Any:
        """The input matrix."""

    @property
    def C(self) -> Any:
        """The output matrix."""

    @property
    def D(self) -> Any:
        """The feedthrough matrix."""


Model = Union[_HasMatrices, Sequence[ArrayLike]]
"""Anything with the attributes A, B, C, D and perhaps E and dt, or a tuple (A, B, C[, D])."""


class Peak(NamedTuple):
    """The largest gain, and its frequency in rad/s, which is NaN for an unstable model."""

    gain: float
    frequency: float


class Riccati(NamedTuple):
    """The stabilizing solution, the poles of the closed loop, and the gain in u = -Kx."""

    X: Matrix
    poles: NDArray[np.complex128]
    K: Matrix


@dataclass(frozen=True, eq=False)
class Reduced:
    """A reduced model, the Hankel singular values of the full one, and any bound on the error."""

    A: Matrix
    B: Matrix
    C: Matrix
    D: Matrix
    E: Matrix | None
    dt: float
    values: Matrix
    bound: float | None


def hinfnorm(sys: Model, tol: float | None = None, **options: object) -> Peak:
    """The H-infinity norm, to the relative tolerance 1e-10 unless another is given."""
    report = run("norm", _variables(sys), tol=tol, **options).report
    frequency = report.get("frequency")
    return Peak(float(report["value"]), float("nan" if frequency is None else frequency))


def balred(sys: Model, order: int | None = None, **options: object) -> Reduced:
    """Balanced truncation to an order, or to the least order that meets ``error=``.

    ``method="residualization"`` keeps the DC gain.
    """
    report, matrices = run("reduce", _variables(sys), order=order, **options)
    return Reduced(
        A=matrices["A"],
        B=matrices["B"],
        C=matrices["C"],
        D=matrices["D"],
        E=matrices.get("E"),
        dt=float(matrices.get("dt", 0)),
        values=np.array(report["values"], dtype=float),
        bound=None if report["bound"] is None else float(report["bound"]),
    )


def care(
    A: ArrayLike,
    B: ArrayLike,
    Q: ArrayLike,
    R: ArrayLike | None = None,
    S: ArrayLike | None = None,
    E: ArrayLike | None = None,
    **options: object,
) -> Riccati:
    """Solves A'XE + E'XA - (E'XB + S) inv(R) (E'XB + S)' + Q = 0."""
    return _riccati(run("care", dict(A=A, B=B, Q=Q, R=R, S=S, E=E), **options))


def dare(
    A: ArrayLike,
    B: ArrayLike,
    Q: ArrayLike,
    R: ArrayLike | None = None,
    S: ArrayLike | None = None,
    E: ArrayLike | None = None,
    **options: object,
) -> Riccati:
    """Solves A'XA - E'XE - (A'XB + S) inv(R + B'XB) (A'XB + S)' + Q = 0."""
    return _riccati(run("dare", dict(A=A, B=B, Q=Q, R=R, S=S, E=E), **options))


def lyap(
    A: ArrayLike,
    Q: ArrayLike,
    C: ArrayLike | None = None,
    E: ArrayLike | None = None,
    **options: object,
) -> Matrix:
    """Solves AXE' + EXA' + Q = 0, or with C the Sylvester equation AX + XQ + C = 0."""
    if C is None:
        return _solution(run("lyap", dict(A=A, Q=Q, E=E), **options))
    if E is not None:
        raise InvalidInput("A Sylvester equation has no E.")
    return -_solution(run("sylvester", dict(A=A, B=Q, C=C), **options))


def dlyap(A: ArrayLike, Q: ArrayLike, *, E: ArrayLike | None = None, **options: object) -> Matrix:
    """Solves AXA' - EXE' + Q = 0."""
    return _solution(run("lyap", dict(A=A, Q=Q, E=E), discrete=True, **options))


def _variables(sys: Model) -> dict[str, Any]:
    if isinstance(sys, (tuple, list)) and len(sys) in (3, 4):
        return dict(zip("ABCD", sys))
    if not all(hasattr(sys, name) for name in "ABCD"):
        raise InvalidInput("A model has the attributes A, B, C and D, or is a tuple of them.")
    variables = {name: getattr(sys, name, None) for name in ("A", "B", "C", "D", "E", "dt")}
    # That is how SciPy and python-control leave the sampling period open.
    if variables["dt"] is True:
        variables["dt"] = -1
    return variables


def _riccati(answer: Answer) -> Riccati:
    poles = [complex(*pole) for pole in answer.report.get("closedLoopPoles", [])]
    return Riccati(_solution(answer), np.array(poles, dtype=complex), answer.matrices["K"])


def _solution(answer: Answer) -> Matrix:
    matrices = answer.matrices
    solution: Matrix = matrices["X"] if "X" in matrices else matrices["Z"] @ matrices["Z"].T
    return solution
