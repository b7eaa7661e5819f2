package dev.knack.model;

import java.util.Optional;

/**
 * What a {@linkplain Effect#custom custom effect} sees: an operation that is about to start, and its machine's past.
 * For an effect {@linkplain Effect#isOfPerson of a person}, that past is the person's, on whatever machines. It is valid
 * only during the call that it is passed to. Knack implements it, and may add methods.
 */
public interface Step {
    /** The job. */
    Job job();

    /** The machine, counted from 0. */
    int machine();

    /** The operation's position on the machine, from 1. */
    int position();

    /** When the work starts, after any setup. */
    double start();

    /** The time since the machine's last operation ended, setups included; for its first, the start. */
    double idle();

    /** The normal times of the machine's earlier operations, summed. */
    double work();

    /** Their natural logarithms, summed. */
    double logWork();

    /** Their actual times, summed, without setups and waiting. */
    double actual();

    /** The job that the machine did last. */
    Optional<Job> previous();
}
