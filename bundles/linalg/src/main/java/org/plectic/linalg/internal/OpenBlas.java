package org.plectic.linalg.internal;

import java.util.function.IntConsumer;
import org.bytedeco.javacpp.Loader;
import org.bytedeco.javacpp.Pointer;
import org.bytedeco.openblas.global.openblas;
import org.bytedeco.openblas.presets.openblas_nolapack;
import org.jspecify.annotations.Nullable;

/** Loads OpenBLAS once, and lets it use more than one thread while a large job runs. */
public final class OpenBlas {
    private static volatile int wantedThreads = Runtime.getRuntime().availableProcessors();
    private static int appliedThreads = 1;
    private static int largeJobs;

    private OpenBlas() {}

    /** Loads the library unless that was tried before, and tells whether it is there. */
    public static boolean tryToLoad() {
        return Loading.FAILURE == null;
    }

    /** Takes effect at the next large job, so that a limit alone never loads the library. */
    static void limitThreads(int threads) {
        wantedThreads = threads > 0 ? threads : Runtime.getRuntime().availableProcessors();
    }

    static void require() {
        Throwable failure = Loading.FAILURE;
        if (failure != null) {
            throw new IllegalStateException(
                    "The native linear algebra library, OpenBLAS, cannot be loaded on %s (%s): %s"
                            .formatted(System.getProperty("os.name"), System.getProperty("os.arch"), failure),
                    failure);
        }
    }

    static synchronized void beginLargeJob() {
        largeJobs++;
        apply(wantedThreads);
    }

    static synchronized void endLargeJob() {
        if (--largeJobs == 0) {
            apply(1);
        }
    }

    private static void apply(int threads) {
        if (threads != appliedThreads) {
            ThreadSetter.INSTANCE.accept(threads);
            appliedThreads = threads;
        }
    }

    /** The binding's own setter looks this function up again on each call, which takes a millisecond. */
    private static final class ThreadSetter extends openblas_nolapack.SetNumThreads {
        static final IntConsumer INSTANCE = find();

        private static IntConsumer find() {
            Pointer address = Loader.addressof("openblas_set_num_threads");
            return address == null ? openblas::blas_set_num_threads : new ThreadSetter().put(address)::call;
        }
    }

    private static final class Loading {
        @SuppressWarnings("StaticAssignmentOfThrowable") // the cause of each later refusal
        static final @Nullable Throwable FAILURE = load();

        private static @Nullable Throwable load() {
            try {
                Loader.load(openblas.class);
                ThreadSetter.INSTANCE.accept(1);
                return null;
            } catch (LinkageError | RuntimeException failure) {
                return failure;
            }
        }
    }
}
