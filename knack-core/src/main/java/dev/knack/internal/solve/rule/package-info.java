/** Internal: sorting rules, each used only where its condition is checked. The proofs are in docs/theory.md. */
@NullMarked
package dev.knack.internal.solve.rule;

import org.jspecify.annotations.NullMarked;
