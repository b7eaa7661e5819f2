package dev.knack.internal.cli;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Turns Ctrl-C into a request to stop, and holds the JVM open until the command has printed what it has. */
final class Interruption {
    /** The shells' code for a command that Ctrl-C cut short. */
    static final int CUT_SHORT = 130;

    private static final long PATIENCE_SECONDS = 15;

    private final CountDownLatch finished = new CountDownLatch(1);
    private volatile boolean expected;
    private final CountDownLatch request = new CountDownLatch(1);
    private volatile int exitCode = CUT_SHORT;

    void listen() {
        Runtime.getRuntime().addShutdownHook(new Thread(this::holdOpen));
    }

    /** From now on the command asks {@link #requested}; until now Ctrl-C ends it at once. */
    void expect() {
        expected = true;
    }

    boolean requested() {
        return request.getCount() == 0;
    }

    void await() throws InterruptedException {
        request.await();
    }

    void exit(int code) {
        exitCode = code;
        finished.countDown();
        System.exit(code);
    }

    private void holdOpen() {
        request.countDown();
        try {
            if (expected && finished.getCount() > 0 && finished.await(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
                Runtime.getRuntime().halt(exitCode);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
