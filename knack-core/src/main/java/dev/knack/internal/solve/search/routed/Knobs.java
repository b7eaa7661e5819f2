package dev.knack.internal.solve.search.routed;

final class Knobs {
    static double of(String name, double usual) {
        return Double.parseDouble(System.getProperty(name, "" + usual));
    }
}
