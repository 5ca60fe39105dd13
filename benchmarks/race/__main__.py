"""The race: python3 benchmarks/race. It needs SciPy, libslicot0 and libopenblas0-pthread."""

import argparse
import os
from pathlib import Path


def main() -> None:
    parser = argparse.ArgumentParser(prog="benchmarks/race", description=__doc__)
    parser.add_argument("families", nargs="*", help="norm, eig, care, dare, lyap or reduce")
    parser.add_argument("--sizes", nargs="+", type=int, default=[], metavar="N")
    parser.add_argument("--models", nargs="+", type=Path, default=[], metavar="FILE.mat")
    parser.add_argument("--threads", type=int, default=1)
    options = parser.parse_args()

    # OpenBLAS reads its settings as NumPy loads. Left alone, it takes its best kernels.
    os.environ["OPENBLAS_NUM_THREADS"] = str(options.threads)
    os.environ.pop("OPENBLAS_CORETYPE", None)
    import race

    race.run(options.families, options.sizes, options.models, options.threads)


main()
