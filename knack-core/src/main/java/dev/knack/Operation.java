package dev.knack;

/**
 * One job on one machine.
 *
 * @param job the job's id
 * @param machine the machine's name
 * @param setup the length of the setup, which begins as soon as the machine, its tools and a setter are free
 * @param start when the work begins, after the setup
 * @param end when it ends
 */
public record Operation(String job, String machine, double setup, double start, double end) {}
