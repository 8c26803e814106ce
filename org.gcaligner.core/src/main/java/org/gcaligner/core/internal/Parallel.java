package org.gcaligner.core.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.gcaligner.core.Progress;
import org.jspecify.annotations.Nullable;

/** Runs independent tasks on all cores, in batches so that progress is reported on the calling thread. */
public final class Parallel {
    private static final int TASKS_PER_CORE = 64;

    private Parallel() {}

    /** For a few long tasks that each report their progress. The report goes out from the calling thread alone, and when it throws, as on cancelling, the other tasks stop at their next report. */
    public static <T> List<T> mapLong(int count, Progress progress, BiFunction<Integer, Progress, T> task) {
        Thread caller = Thread.currentThread();
        AtomicReferenceArray<Double> done =
                new AtomicReferenceArray<>(Collections.nCopies(count, 0.0).toArray(Double[]::new));
        AtomicReference<@Nullable RuntimeException> stop = new AtomicReference<>();
        List<Optional<T>> results = IntStream.range(0, count)
                .parallel()
                .mapToObj(i -> {
                    try {
                        return Optional.of(task.apply(i, share -> {
                            done.accumulateAndGet(i, share, Math::max);
                            if (stop.get() != null) {
                                throw new CancellationException();
                            }
                            if (caller.equals(Thread.currentThread())) {
                                progress.report(IntStream.range(0, count)
                                                .mapToDouble(done::get)
                                                .sum()
                                        / count);
                            }
                        }));
                    } catch (RuntimeException e) {
                        stop.compareAndSet(null, e);
                        return Optional.<T>empty();
                    }
                })
                .toList();
        RuntimeException failure = stop.get();
        if (failure != null) {
            throw failure;
        }
        return results.stream().map(Optional::orElseThrow).toList();
    }

    public static <T> List<T> map(int count, Progress progress, IntFunction<T> task) {
        int batch = TASKS_PER_CORE * Runtime.getRuntime().availableProcessors();
        List<T> results = new ArrayList<>(count);
        for (int from = 0; from < count; from += batch) {
            progress.report((double) from / count);
            results.addAll(IntStream.range(from, Math.min(count, from + batch))
                    .parallel()
                    .mapToObj(task)
                    .toList());
        }
        return results;
    }
}
