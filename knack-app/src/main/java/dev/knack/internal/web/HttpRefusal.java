package dev.knack.internal.web;

/** A request that is turned away with an HTTP status other than 400. */
final class HttpRefusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    final int status;

    HttpRefusal(int status, String message) {
        super(message);
        this.status = status;
    }

    static HttpRefusal busy(String what) {
        return new HttpRefusal(429, "the server is busy: " + what + "; try again shortly");
    }
}
