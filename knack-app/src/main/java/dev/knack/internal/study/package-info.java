/** Computational studies: a study file gives tasks, a runner does them, a journal keeps them, and tables sum them up. */
@NullMarked
package dev.knack.internal.study;

import org.jspecify.annotations.NullMarked;
