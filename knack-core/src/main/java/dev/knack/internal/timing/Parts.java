package dev.knack.internal.timing;

/** A task has two parts, its setup and its run. They are numbered task by task. */
public final class Parts {
    private Parts() {}

    public static int setup(int task) {
        return 2 * task;
    }

    public static int run(int task) {
        return 2 * task + 1;
    }

    public static int task(int part) {
        return part >> 1;
    }

    public static boolean isSetup(int part) {
        return (part & 1) == 0;
    }
}
