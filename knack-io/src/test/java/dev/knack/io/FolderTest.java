package dev.knack.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.knack.io.internal.load.Loader;
import dev.knack.io.internal.output.SafeFiles;
import dev.knack.io.internal.read.ReadOptions;
import dev.knack.model.InvalidInputException;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;

class FolderTest {
    private static final String ORDERS = "Order,Time (min)\nA,5\nB,6\n";

    @TempDir
    Path home;

    private Path plant;

    @BeforeEach
    void makeFolder() throws IOException {
        plant = Files.createDirectory(home.resolve("plant.north"));
    }

    private Path add(String name, String text) throws IOException {
        return Files.write(plant.resolve(name), text.getBytes(StandardCharsets.ISO_8859_1));
    }

    private ProblemInput read() {
        return ProblemInput.read(plant, Options.none());
    }

    private static void assertRefused(String cause, Executable step) {
        String message = assertThrows(InvalidInputException.class, step).getMessage();
        assertTrue(message.contains(cause), message);
    }

    private static String table(String name) {
        return "<table name='" + name + "'><table-row><table-cell><p>x</p></table-cell></table-row></table>";
    }

    @Test
    void itsFilesAreOnePlant() throws IOException {
        add("orders.csv", "Order,Product,Qty\nA,Bolt,2\nB,Nut,3\n");
        add("routings.txt", "Product\tMachine\tMin/pc\nBolt\tSaw\t5\nNut\tSaw\t1\n");
        assertEquals("10 / 3", Texts.times(read().problem()));
        assertEquals(
                "plant.north",
                ProblemInput.read(plant.resolve("."), Options.none()).problem().name());
    }

    @Test
    void sheetsAreNamedAfterTheirFilesAndKeepTheirOrder() throws IOException {
        add("Orders.csv", ORDERS);
        add("page.xls", "<table><tr><td>x</table><table><tr><td>y</table>");
        add("days.txt", "2027-03-01\n2027-03-02\n");
        Files.write(plant.resolve("a.ods"), OdsCellTest.workbook(table("Sheet1")));
        Files.write(plant.resolve("b.ods"), OdsCellTest.workbook(table("Z") + table("A")));
        ReadOptions options = new ReadOptions();
        List<String> names = new ArrayList<>();
        options.listener = sheets -> {
            if (names.isEmpty()) {
                sheets.forEach(sheet -> names.add(sheet.name()));
            }
        };
        Loader.drafts(Loader.open(plant), options);
        assertEquals(List.of("a", "Z", "A (b.ods)", "days", "Orders", "page 1", "page 2"), names);
    }

    @Test
    void whatIsNoTableIsLeftOutWithANote() throws IOException {
        add("orders.csv", ORDERS);
        List<String> noted = List.of("README.txt", "plan.json", "drawing.pdf", "about.txt", "help.html");
        for (String name : noted) {
            add(name, name.endsWith("html") ? "<html>Help" : "\"Orders\" come on Monday.\nAsk Ann, or Bob.\nThanks.");
        }
        add("empty.csv", "");
        add("old.xls", "ÐÏ\021à¡±\032á");
        add(".unseen.csv", ORDERS);
        add("~$unseen.xlsx", "locked");
        Files.writeString(Files.createDirectory(plant.resolve("unseen.csv")).resolve("orders.csv"), ORDERS);
        ProblemInput input = read();
        assertEquals("5 / 6", Texts.times(input.problem()));
        String notes = input.notes().toString();
        assertTrue(noted.stream().allMatch(notes::contains) && notes.contains("empty.csv"), notes);
        assertFalse(notes.contains("unseen"), notes);
        assertTrue(input.warnings().toString().contains("old.xls"), notes);
    }

    @Test
    void aRefusalNamesTheFile() throws IOException {
        assertRefused("holds no table", this::read);
        add("orders.csv", ORDERS);
        add("routings.csv", "Product,Machine\n\"Bolt,Saw\n");
        assertRefused("routings.csv: line 2", this::read);
    }

    @Test
    void theSizeLimitHoldsForAllTogether() throws IOException {
        for (String name : List.of("a.csv", "b.csv")) {
            try (RandomAccessFile file =
                    new RandomAccessFile(plant.resolve(name).toFile(), "rw")) {
                file.setLength(100_000_001);
            }
        }
        assertRefused("together are past the limit of 200 MB", this::read);
    }

    @Test
    void noneOfItsFilesIsOverwritten() throws IOException {
        Path orders = add("orders.csv", ORDERS);
        Path link = Files.createSymbolicLink(home.resolve("link.csv"), orders);
        Path outside = Files.writeString(home.resolve("outside.csv"), ORDERS);
        Files.createSymbolicLink(plant.resolve("more.csv"), outside);
        for (Path target : List.of(orders, link, outside, add("plan.json", "{}"))) {
            assertRefused("would be overwritten", () -> SafeFiles.check(target, List.of(plant)));
        }
        SafeFiles.check(plant.resolve("new.json"), List.of(plant));
    }

    @Test
    void whereOneFileIsNeededAFolderIsRefused() {
        assertRefused("this is a folder", () -> Loader.sheets(Loader.open(plant), new ReadOptions()));
    }
}
