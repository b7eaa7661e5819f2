package dev.knack.internal.web;

/** A request that is turned away with an HTTP status other than 400. */
final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    final int status;

    Refusal(int status, String message) {
        super(message);
        this.status = status;
    }

    static Refusal busy(String what) {
        return new Refusal(429, "the server is busy: " + what + "; try again shortly");
    }
}
