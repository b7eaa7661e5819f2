/** Knack's files, plans and reports. Start at {@link dev.knack.io.ProblemInput}. */
@SuppressWarnings("requires-automatic") // Hipparchus has no descriptor.
module dev.knack.io {
    requires transitive dev.knack;
    requires com.fasterxml.aalto;
    requires com.fasterxml.jackson.core;
    requires de.siegmar.fastcsv;
    requires hipparchus.core;
    requires hipparchus.stat;
    requires info.picocli;
    requires java.xml;
    requires org.apache.commons.compress;
    requires org.dhatim.fastexcel;
    requires org.jsoup;
    requires static org.jspecify;

    exports dev.knack.io;

    opens dev.knack.io.internal.options to
            info.picocli;
}
