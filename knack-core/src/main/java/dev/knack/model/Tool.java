package dev.knack.model;

import dev.knack.internal.text.Words;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A mould, die or fixture. It serves one operation at a time, from the beginning of the setup to the end of the run. */
public final class Tool {
    private final String name;
    private final double mount;
    private final @Nullable String machine;
    private final @Nullable Service service;

    /**
     * What a tool needs after so many pieces. It must then be mounted again.
     *
     * @param time how long the tool is away
     * @param life the pieces that it can make between two services
     * @param used the pieces that it has made since the last one, when the plan begins
     */
    public record Service(double time, double life, double used) {
        /** Refuses negative values. */
        public Service {
            Checks.notNegative("'time' of the service", time);
            Checks.notNegative("'life' of the service", life);
            Checks.notNegative("'used' of the service", used);
        }
    }

    private Tool(String name, double mount, @Nullable String machine, @Nullable Service service) {
        this.name = name;
        this.mount = mount;
        this.machine = machine;
        this.service = service;
    }

    /** A tool that takes no time to mount. Each copy of a tool has a name of its own. */
    public static Tool of(String name) {
        if (name.isBlank()) {
            throw new InvalidInputException("a tool's name is empty; give it one");
        }
        return new Tool(name, 0, null, null);
    }

    /** A copy that adds this time to the setup, unless the machine's last operation used it and no other has since. */
    public Tool withMount(double time) {
        return new Tool(name, Checks.notNegative("'mount'", time), machine, service);
    }

    /** A copy that is on this machine when the plan begins. */
    public Tool withMountedOn(String machineName) {
        return new Tool(name, mount, Objects.requireNonNull(machineName), service);
    }

    /** A copy that is serviced before an operation whose quantity would take it past its life. */
    public Tool withService(Service kind) {
        return new Tool(name, mount, machine, Objects.requireNonNull(kind));
    }

    /** The name, which is unique among the problem's tools. */
    public String name() {
        return name;
    }

    /** The time to mount it; 0 unless set. */
    public double mount() {
        return mount;
    }

    /** The machine that it is on when the plan begins, if any. */
    public Optional<String> mountedOn() {
        return Optional.ofNullable(machine);
    }

    /** Its service, if it needs any. */
    public Optional<Service> service() {
        return Optional.ofNullable(service);
    }

    @Override
    public String toString() {
        return "tool " + Words.quote(name);
    }
}
