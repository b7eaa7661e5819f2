package dev.knack.io.internal.sheet;

import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** What a web page does not show: by an element's own attributes, or by a plain rule for its class. */
final class HiddenElements {
    private static final Pattern DISPLAY = Pattern.compile("(?i)(?:^|;)\\s*+display\\s*+:\\s*+([\\w-]++)");
    private static final Pattern PLAIN_SELECTOR = Pattern.compile("(\\w*+)(\\.[\\w-]++)");
    private static final Pattern CLASS = Pattern.compile("\\.[\\w-]++");
    private static final Pattern COMMENT = Pattern.compile("(?s)/\\*.*?(?:\\*/|\\z)|<!--|-->");

    /** Selectors such as ".key" and "span.key". */
    private final Set<String> hiding = new HashSet<>();

    /** Classes that some rule shows, as it does the open one of several tabs. */
    private final Set<String> showing = new HashSet<>();

    HiddenElements(Document page) {
        for (Element style : page.getElementsByTag("style")) {
            if (!style.attr("media").equalsIgnoreCase("print")) {
                addRules(COMMENT.matcher(style.data()).replaceAll(" "));
            }
        }
    }

    /** Rules within others, such as those for printing, do not count. */
    private void addRules(String css) {
        int depth = 0;
        int start = 0;
        int brace = 0;
        for (int at = 0; at < css.length(); at++) {
            if (css.charAt(at) == '{' && depth++ == 0) {
                brace = at;
            } else if (css.charAt(at) == '}' && depth > 0 && --depth == 0) {
                addRule(css.substring(start, brace), display(css.substring(brace + 1, at)));
                start = at + 1;
            }
        }
    }

    private void addRule(String selectors, String display) {
        if (display.equals("none")) {
            for (String selector : selectors.split(",", -1)) {
                Matcher plain = PLAIN_SELECTOR.matcher(selector.strip());
                if (plain.matches()) {
                    hiding.add(plain.group(1).toLowerCase(Locale.ROOT) + plain.group(2));
                }
            }
        } else if (!display.isEmpty()) {
            CLASS.matcher(selectors).results().forEach(name -> showing.add(name.group()));
        }
    }

    /** The last value that these declarations give; empty if none. */
    private static String display(String declarations) {
        String value = "";
        for (Matcher found = DISPLAY.matcher(declarations); found.find(); ) {
            value = found.group(1).toLowerCase(Locale.ROOT);
        }
        return value;
    }

    boolean contains(Element element) {
        if (element.nameIs("template")) {
            return true;
        }
        if (element.attributesSize() == 0) {
            return false;
        }
        String own = display(element.attr("style"));
        if (!own.isEmpty()) {
            return own.equals("none");
        }
        return element.hasAttr("hidden") || (!hiding.isEmpty() && isHiddenByClass(element));
    }

    private boolean isHiddenByClass(Element element) {
        Set<String> classes = element.classNames();
        return classes.stream().noneMatch(name -> showing.contains("." + name))
                && classes.stream()
                        .anyMatch(name ->
                                hiding.contains("." + name) || hiding.contains(element.normalName() + "." + name));
    }
}
