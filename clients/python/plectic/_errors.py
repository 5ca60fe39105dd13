"""Plectic's failures as Python's exceptions."""


class PlecticError(Exception):
    """Plectic gave no answer."""


class InvalidInput(PlecticError, ValueError):
    """Wrong shapes, NaN, an unknown option, or input past a limit."""


class NoSolution(PlecticError, ArithmeticError):
    """What was asked for does not exist."""


class NoSolver(PlecticError):
    """No installed solver accepts the problem."""


class NotConverged(PlecticError, ArithmeticError):
    """No solver reached an answer that passes its check, or the time ran out."""


class PlecticWarning(UserWarning):
    """Something limits the answer."""


BY_EXIT_STATUS = {2: InvalidInput, 3: NoSolution, 4: NoSolver, 5: NotConverged}
