package dev.knack.internal.rulecheck;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/** Replaces each {@code LOW..HIGH} in an option's text by a number from that range, with few digits. */
public final class RangeDraw implements UnaryOperator<String> {
    private static final Pattern RANGE = Pattern.compile("(-?\\d++(?:\\.\\d++)?)\\.\\.(-?\\d++(?:\\.\\d++)?)");

    private final SplittableRandom random;

    RangeDraw(SplittableRandom random) {
        this.random = random;
    }

    @Override
    public String apply(String text) {
        return RANGE.matcher(text).replaceAll(range -> {
            BigDecimal a = new BigDecimal(range.group(1));
            BigDecimal b = new BigDecimal(range.group(2));
            BigDecimal drawn = a.add(b.subtract(a).multiply(BigDecimal.valueOf(random.nextDouble())));
            BigDecimal rounded = drawn.round(new MathContext(1 + random.nextInt(3)))
                    .max(a.min(b))
                    .min(a.max(b));
            return rounded.signum() < 0 ? "(" + rounded.toPlainString() + ")" : rounded.toPlainString();
        });
    }
}
