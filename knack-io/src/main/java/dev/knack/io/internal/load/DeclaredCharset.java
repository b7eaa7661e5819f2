package dev.knack.io.internal.load;

import dev.knack.io.internal.read.Decoder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The encoding that a web page declares for itself. */
final class DeclaredCharset {
    private static final Pattern COMMENT = Pattern.compile("(?s)<!--.*?(?:-->|\\z)");
    private static final Pattern DECLARATION = Pattern.compile(
            "(?i)<(?:meta\\s[^<>]*?charset|\\?xml\\s[^<>]*?encoding)\\s*+=\\s*+[\"']?\\s*+([a-z0-9][\\w.:-]*+)");

    /** Browsers take these names for the wider Windows code pages, and pages rely on that. */
    private static final Map<String, String> WIDER = Map.of(
            "iso-8859-1", "windows-1252",
            "us-ascii", "windows-1252",
            "iso-8859-9", "windows-1254",
            "gb2312", "GB18030",
            "gbk", "GB18030",
            "big5", "x-windows-950",
            "shift_jis", "windows-31j",
            "euc-kr", "x-windows-949");

    private DeclaredCharset() {}

    /** Empty where the page declares none, or one that its bytes belie. */
    static Optional<Charset> of(String top, byte[] bytes) {
        Matcher declared = DECLARATION.matcher(COMMENT.matcher(top).replaceAll(""));
        if (!declared.find() || !Charset.isSupported(declared.group(1))) {
            return Optional.empty();
        }
        String name = Charset.forName(declared.group(1)).name();
        return Optional.of(WIDER.getOrDefault(name.toLowerCase(Locale.ROOT), name))
                .filter(Charset::isSupported)
                .map(Charset::forName)
                .filter(charset -> new String(new byte[] {'<', 'p'}, charset).equals("<p"))
                .filter(charset -> charset.equals(StandardCharsets.UTF_8) || !isMultiByteUtf8(bytes))
                .filter(charset -> Decoder.decodes(bytes, charset));
    }

    /** Text in a code page is next to never valid UTF-8, while a stale declaration is common. */
    private static boolean isMultiByteUtf8(byte[] bytes) {
        for (byte each : bytes) {
            if (each < 0) {
                return Decoder.decodes(bytes, StandardCharsets.UTF_8);
            }
        }
        return false;
    }
}
