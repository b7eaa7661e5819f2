package dev.knack.internal.cli;

import dev.knack.internal.web.Server;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code knack serve}. */
@Command(description = "Serves a page to plan in, for those who do not use a terminal, and its JSON API.")
final class ServeCommand implements Callable<Integer> {
    @Option(names = "--port", paramLabel = "P", description = "Default ${DEFAULT-VALUE}; 0 takes any that is free.")
    int port = 8080;

    @Option(
            names = "--host",
            paramLabel = "ADDRESS",
            description = "Where to listen; default ${DEFAULT-VALUE}, this computer alone. There is no login.")
    String host = "127.0.0.1";

    @Option(
            names = "--allow-host",
            paramLabel = "NAME",
            description = "Another name under which others reach the server; may be repeated.")
    List<String> names = new ArrayList<>();

    private final Terminal terminal;

    ServeCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws InterruptedException {
        try (Server server = new Server(host, port, names)) {
            terminal.interruption.expect();
            terminal.out.println("Knack is at http://" + (host.contains(":") ? "[" + host + "]" : host) + ":"
                    + server.port() + "/ and Ctrl-C stops it.");
            terminal.out.flush();
            terminal.interruption.await();
        }
        return 0;
    }
}
