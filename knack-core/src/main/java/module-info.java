/** Knack's model and solver. Start at {@link dev.knack.Solver}. */
@SuppressWarnings("module") // dev.knack.io is built after this module.
module dev.knack {
    requires static org.jspecify;

    exports dev.knack;
    exports dev.knack.model;
    exports dev.knack.internal.calendar to
            dev.knack.io;
    exports dev.knack.internal.changeover to
            dev.knack.io;
    exports dev.knack.internal.effect to
            dev.knack.io;
    exports dev.knack.internal.effect.types to
            dev.knack.io;
    exports dev.knack.internal.formula to
            dev.knack.io;
    exports dev.knack.internal.limit to
            dev.knack.io;
    exports dev.knack.internal.math to
            dev.knack.io;
    exports dev.knack.internal.objective to
            dev.knack.io;
    exports dev.knack.internal.run to
            dev.knack.io;
    exports dev.knack.internal.text to
            dev.knack.io;
    exports dev.knack.internal.timing to
            dev.knack.io;
}
