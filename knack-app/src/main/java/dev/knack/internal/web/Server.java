package dev.knack.internal.web;

import dev.knack.internal.text.Words;
import dev.knack.io.internal.front.PageRequest;
import dev.knack.io.internal.front.PlanView;
import dev.knack.model.InvalidInputException;
import io.javalin.Javalin;
import io.javalin.config.JavalinConfig;
import io.javalin.http.Context;
import io.javalin.http.Handler;
import io.javalin.http.NotFoundResponse;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Serves the page and its API. It answers only under its own names, to its own page, and from its own jar. */
public final class Server implements AutoCloseable {
    private static final Duration LEASE = Duration.ofSeconds(10);
    private static final int REQUESTS_AT_ONCE = 4;
    private static final long PATIENCE_SECONDS = 3;
    private static final Map<String, String> TYPES = Map.of(
            "html",
            "text/html",
            "css",
            "text/css",
            "js",
            "text/javascript",
            "svg",
            "image/svg+xml",
            "csv",
            "text/csv",
            "json",
            "application/json");

    private final Set<String> names;
    private final Solves solves;
    private final Semaphore slots = new Semaphore(REQUESTS_AT_ONCE, true);
    private final Javalin javalin;

    /** Listens on this address, and answers under it, the loopback names and these. A port of 0 takes any that is free. */
    public Server(String host, int port, List<String> moreNames) {
        this(host, port, moreNames, LEASE);
    }

    Server(String host, int port, List<String> moreNames, Duration lease) {
        names = Stream.concat(Stream.of("localhost", "127.0.0.1", "[::1]", host), moreNames.stream())
                .map(name -> name.toLowerCase(Locale.ROOT))
                .collect(Collectors.toSet());
        solves = new Solves(lease);
        javalin = Javalin.create(this::configure);
        try {
            javalin.start(host, port);
        } catch (RuntimeException e) {
            throw new InvalidInputException("cannot listen on " + host + ", port " + port
                    + ": it is in use or not allowed; choose another --port or --host");
        }
    }

    private void configure(JavalinConfig config) {
        Api api = new Api(solves);
        config.startup.showJavalinBanner = false;
        config.routes.before(this::guard);
        config.routes.get("/", context -> asset(context, "index.html"));
        config.routes.get("/{name}", context -> asset(context, context.pathParam("name")));
        config.routes.get("/examples/<name>", context -> asset(context, "examples/" + context.pathParam("name")));
        config.routes.post("/api/read", limited(api::read));
        config.routes.post("/api/cells", limited(api::cells));
        config.routes.post("/api/fit", limited(api::fit));
        config.routes.post("/api/evaluate", limited(api::evaluate));
        config.routes.post("/api/export/{kind}", limited(api::export));
        config.routes.post("/api/solves", limited(api::solve));
        config.routes.get(
                "/api/solves/{id}",
                context -> Api.json(context, solves.get(context.pathParam("id")).status(context.queryParam("above"))));
        config.routes.delete("/api/solves/{id}", context -> {
            solves.get(context.pathParam("id")).stop();
            context.status(204);
        });
        config.routes.exception(InvalidInputException.class, (e, context) -> refuse(context, 400, e.getMessage()));
        config.routes.exception(
                NotFoundResponse.class,
                (e, context) -> refuse(context, 404, "there is no such route; the manual's page.md lists them"));
        config.routes.exception(HttpRefusal.class, (e, context) -> refuse(context, e.status, e.getMessage()));
        config.routes.exception(
                RuntimeException.class,
                (e, context) ->
                        refuse(context, 500, "this is a fault in Knack; please report it with your input: " + e));
    }

    private static void refuse(Context context, int status, @Nullable String message) {
        Api.json(context.status(status), PlanView.field("error", message));
    }

    /** A foreign Host is how a web site reaches a local server through its own DNS; a foreign Origin is a site calling it outright. */
    private void guard(Context context) {
        context.header("Content-Security-Policy", "default-src 'self'; frame-ancestors 'none'; base-uri 'none'");
        context.header("X-Content-Type-Options", "nosniff").header("Cache-Control", "no-store");
        String host = String.valueOf(context.header("Host")).toLowerCase(Locale.ROOT);
        if (!names.contains(host.replaceFirst(":\\d+$", ""))) {
            throw new HttpRefusal(
                    403,
                    "this server does not answer under the name " + Words.quote(host)
                            + "; use localhost, or start it with --allow-host");
        }
        String origin = context.header("Origin");
        if (origin != null
                && !origin.equalsIgnoreCase("http://" + host)
                && !origin.equalsIgnoreCase("https://" + host)) {
            throw new HttpRefusal(
                    403, "requests from the site " + Words.quote(origin) + " are refused; use this server's own page");
        }
    }

    private static void asset(Context context, String name) throws IOException {
        String type = name.matches("(examples/([a-z]+/){0,2})?[a-z-]+\\.[a-z]+")
                ? TYPES.get(name.substring(name.lastIndexOf('.') + 1))
                : null;
        try (InputStream in = type == null ? null : Server.class.getResourceAsStream("page/" + name)) {
            if (in == null) {
                throw new HttpRefusal(404, "there is no such page; the page is at /");
            }
            context.contentType(type + "; charset=utf-8").result(in.readAllBytes());
        }
    }

    /** The body is read within a slot, so that many uploads at once cannot fill the heap. */
    private Handler limited(BiConsumer<Context, PageRequest> route) {
        return context -> {
            if (!slots.tryAcquire(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
                throw HttpRefusal.busy("too many requests are being worked on");
            }
            try {
                byte[] body = context.bodyInputStream().readNBytes(PageRequest.LARGEST + 1);
                if (body.length > PageRequest.LARGEST) {
                    throw new HttpRefusal(
                            413,
                            "the request is past the limit of " + PageRequest.LARGEST / 1_000_000
                                    + " MB; use the command line for a file this large");
                }
                route.accept(context, new PageRequest(body));
            } catch (OutOfMemoryError e) {
                throw new HttpRefusal(413, "this input needs more memory than the server has; use the command line");
            } finally {
                slots.release();
            }
        };
    }

    public int port() {
        return javalin.port();
    }

    @Override
    public void close() {
        solves.stopAll();
        javalin.stop();
    }
}
