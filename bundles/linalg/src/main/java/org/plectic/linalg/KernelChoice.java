package org.plectic.linalg;

import java.util.concurrent.atomic.DoubleAdder;

/** Starts the Vector API once the plain loops have been given about as much work as starting it costs. */
final class KernelChoice {
    private static final double BREAK_EVEN_FLOPS = 3e9;

    /** Below this, rows are too short for vectors. */
    private static final double TINY_FLOPS = 1e5;

    /** A hundred jobs of any size show a long-lived process, which will repay the start. */
    private static final double LEAST_CREDIT = BREAK_EVEN_FLOPS / 100;

    private static final DoubleAdder WORK_SO_FAR = new DoubleAdder();

    private KernelChoice() {}

    static RowKernels forWork(double flops) {
        if (flops < TINY_FLOPS) {
            return PlainKernels.INSTANCE;
        }
        WORK_SO_FAR.add(Math.max(flops, LEAST_CREDIT));
        return WORK_SO_FAR.sum() < BREAK_EVEN_FLOPS ? PlainKernels.INSTANCE : Fastest.KERNELS;
    }

    /** Loads the Vector API on first use. */
    private static final class Fastest {
        static final RowKernels KERNELS = load();

        private static RowKernels load() {
            // Without the optimizing compiler every vector is an object on the heap.
            String mode = System.getProperty("java.vm.info", "");
            if (mode.contains("emulated-client") || mode.contains("interpreted")) {
                return PlainKernels.INSTANCE;
            }
            try {
                return VectorKernels.suitsProcessor() ? new VectorKernels() : PlainKernels.INSTANCE;
            } catch (LinkageError moduleIsAbsent) {
                return PlainKernels.INSTANCE;
            }
        }
    }
}
