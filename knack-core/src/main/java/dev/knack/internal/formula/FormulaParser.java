package dev.knack.internal.formula;

import dev.knack.internal.formula.Term.Kind;
import dev.knack.internal.text.Words;
import dev.knack.model.InvalidInputException;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Recursive descent over {@code + - * / ^}, brackets and a fixed list of functions. */
public final class FormulaParser {
    private static final int LONGEST = 2_000;
    private static final int DEEPEST = 100;
    private static final Pattern NUMBER = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");
    private static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_]*");
    private static final List<String> FUNCTIONS =
            List.of("ln", "log10", "exp", "sqrt", "abs", "floor", "ceil", "min", "max");

    private final String text;
    private final List<String> variables;
    private int at;
    private int depth;

    private FormulaParser(String text, List<String> variables) {
        this.text = text;
        this.variables = variables;
    }

    public static Term parse(String text, List<String> variables) {
        if (text.length() > LONGEST) {
            throw new InvalidInputException("the formula " + Words.quote(text) + " has " + text.length()
                    + " characters, past the limit of " + LONGEST + "; shorten it");
        }
        FormulaParser parser = new FormulaParser(text, variables);
        Term term = parser.sum();
        if (parser.at < text.length()) {
            throw parser.fault("unexpected " + Words.quote(text.substring(parser.at))
                    + "; put one of + - * / ^ between values, and match the brackets");
        }
        return term;
    }

    private Term sum() {
        Term term = product();
        while (true) {
            if (take('+')) {
                term = Term.of(Kind.ADD, term, product());
            } else if (take('-')) {
                term = Term.of(Kind.SUBTRACT, term, product());
            } else {
                return term;
            }
        }
    }

    private Term product() {
        Term term = signed();
        while (true) {
            if (take('*')) {
                term = Term.of(Kind.MULTIPLY, term, signed());
            } else if (take('/')) {
                term = Term.of(Kind.DIVIDE, term, signed());
            } else {
                return term;
            }
        }
    }

    /** Every recursion passes through here, so this is where depth is counted. */
    private Term signed() {
        if (++depth > DEEPEST) {
            throw fault("it is nested too deep, past the limit of " + DEEPEST + " levels; simplify it");
        }
        Term term;
        if (take('-')) {
            Term operand = signed();
            term = Term.of(Kind.NEGATE, operand, operand);
        } else if (take('+')) {
            term = signed();
        } else {
            term = atom();
            if (take('^')) {
                term = Term.of(Kind.POWER, term, signed());
            }
        }
        depth--;
        return term;
    }

    private Term atom() {
        if (take('(')) {
            return closed(sum());
        }
        Matcher number = NUMBER.matcher(text).region(at, text.length());
        if (number.lookingAt()) {
            at = number.end();
            return Term.number(Double.parseDouble(number.group()));
        }
        Matcher name = NAME.matcher(text).region(at, text.length());
        if (!name.lookingAt()) {
            throw fault(
                    text.startsWith("*", at)
                            ? "unexpected '*'; write a power with ^"
                            : "a value is missing; put a number, a name or a bracket here");
        }
        at = name.end();
        boolean call = take('(');
        List<String> known = call ? FUNCTIONS : variables;
        if (!known.contains(name.group())) {
            at = name.start();
            throw fault(Words.unknown(call ? "function" : "name", name.group(), known));
        }
        return call ? call(name.group()) : Term.variable(variables.indexOf(name.group()));
    }

    private Term call(String function) {
        Kind kind = Kind.valueOf(function.toUpperCase(Locale.ROOT));
        Term term = sum();
        if (kind != Kind.MIN && kind != Kind.MAX) {
            return closed(Term.of(kind, term, term));
        }
        if (!take(',')) {
            throw fault(function + " needs two or more values; separate them with commas");
        }
        do {
            term = Term.of(kind, term, sum());
        } while (take(','));
        return closed(term);
    }

    private Term closed(Term term) {
        if (!take(')')) {
            throw fault("')' is missing; close the bracket here");
        }
        return term;
    }

    private boolean take(char expected) {
        while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
            at++;
        }
        boolean found = at < text.length() && text.charAt(at) == expected;
        at += found ? 1 : 0;
        return found;
    }

    private InvalidInputException fault(String message) {
        return new InvalidInputException(
                "the formula " + Words.quote(text) + ", character " + (at + 1) + ": " + message);
    }
}
