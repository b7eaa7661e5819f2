/** Internal: looks for counterexamples to a claimed sorting rule. */
@NullMarked
package dev.knack.internal.rulecheck;

import org.jspecify.annotations.NullMarked;
