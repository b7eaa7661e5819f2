package dev.knack.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tables that mislead. In each, "~" ends a row, and an option whose value has one stands for a file with that text. */
class EvidenceTest {
    @TempDir
    Path folder;

    private Cli run(String command, String table, String options) throws IOException {
        List<Object> arguments = new ArrayList<>(List.of(command, file("orders", table), "--format=json"));
        for (String option : options == null ? new String[0] : options.split(" (?=--)")) {
            int equals = option.indexOf('=');
            arguments.add(
                    option.contains("~")
                            ? option.substring(0, equals + 1)
                                    + file(option.substring(2, equals), option.substring(equals + 1))
                            : option);
        }
        return Cli.run(arguments.toArray());
    }

    private Path file(String name, String table) throws IOException {
        return Files.writeString(folder.resolve(name + ".csv"), table.replace('~', '\n'));
    }

    private static List<String> doubted(JsonNode result) {
        List<String> columns = new ArrayList<>();
        result.get("messages").forEach(message -> {
            if (message.get("severity").asText().equals("guess")) {
                columns.add(
                        message.has("column")
                                ? message.get("column").asText()
                                : message.get("code").asText());
            }
        });
        return columns;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
Ordem,Quantidade,Tempo por peça (min)~X,10,3~Y,5,4||50|
Commessa,Quantità,Tempo per pezzo (min)~X,10,3||30|
Werkorder,Aantal,Tijd per stuk (min)~X,10,3||30|
Prod. Order,Needed on,Processing time (h)~7001,2027-03-01,26|--start=2027-03-01|2|
Job,Minutes,Not before~A,30,2027-03-02|--start=2027-03-01 --zone=UTC|1470|
Job,Allowed machines,Time (min)~A,[1 2],9~B,"['2']",9|--machine-list=Machine,Speed~1,1~2,1|9|
Job,Machine,Time (min)~A,Oven,9~B,Oven,9|--machine-list=Machine,Setup (min)~Oven,4|26|
Order,Item,Qty~A,Peg,10|--routings=Item,Resource,Fixed time (min),Time per unit (min)~Peg,Lathe,7,2|27|
Order,Machine,Time (h),Delivered qty~A,Saw,1,10~B,Saw,2,30~,,,40|--column=ignore=Delivered qty|3|
Job,Family,Time (min)~A,x,5~B,y,5|--changeovers=de_cor,para_cor,setup_min~x,y,3~y,x,8|13|
Job,Family,Time (min)~A,x,5~B,y,5|--changeovers=Mistä,Mihin,Aika (min)~x,y,3~y,x,8|13|Mistä;Mihin
Order,Fill (min),Weight check (min)~A,3,4||7|Weight check (min)
Order,Fill (min),Price labelling (min)~A,3,4||7|Price labelling (min)
Order,Cut (min),Asetusaika (min)~A,3,4||7|Asetusaika (min)
Order,Cut (min),Customer,Price~A,3,Made-up Ltd,90||3|
Order,Cut (min),Due,Luotu~A,3,90,2027-01-04||0|Luotu
Order,Cut (min),Tila~A,3,valmis~B,3,avoin||6|Tila
Order,Product,Määrä~A,x,5|--routings=Product,Step,Machine,Minutes~x,1,Saw,4|4|Määrä
Order,Product~A,x|--routings=Product,Machine,Operation time~x,Kiln 1,4~x,Kiln 2,5|9|Machine
Order,Machine,Minutes~A,Drill 3,8~B,3,5||8|machine-names
Order,Machine,Minutes~A,Drill 3,8~B,3,5|--alias=3=Drill 3|13|
Order,Machine,Minutes~A,"Press, small",8~B,"Press, small",5||13|machine-names
Order,Colour,Qty,Cycle (s)~A,Red,2,5~B,Blue,2,5|--changeovers=From,To,Time~Red,Blue,9~Blue,Red,9|29|time-unit
Order,Cut (min),Status~A,3,Shelved~B,4,open|--status=shelved=cancelled|4|
Order,Colour,Time (min)~A,Red,5~B,Blue,5|--changeovers=From/to (h),Red,Blue~Red,0,1~Blue,2,0|70|
    Machine,Order,Step,Minutes~Saw,A,10,3~Total wrap,A,20,3||6|
    OP,Produto,Tempo (min)~4711,x,3~4720,y,4||7|OP
    Order,Cut (min),Notes~A,3,cancelled~B,4,||7|Notes
    Order,Cut (min),Status~A,3,TECO CNF~B,4,REL||4|
    Time (h),Order,Machine~0.55,A,Saw~0.5,B,Saw||1.05|
    Order,Cut (min),Weld (min),Paint (min)~A,3,1,2~B,3,1,2~C,3,1,2||12|
    Order,Cut (min)~A,3~Spare,4|--drop-row=spare|3|
""")
    void isReadWithJustTheseGuesses(String table, String options, double value, String guesses) throws IOException {
        JsonNode result = run("solve", table, options).json();
        assertEquals(value, result.get("objective").asDouble(), 1e-9);
        assertEquals(guesses == null ? List.of() : List.of(guesses.split(";")), doubted(result));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
solve|Order,Machine,Setup (h),Run (h),Net time with setup (h)~A,Saw,1,2,3||Net time with setup (h)
solve|Order,Machine,Setup (h),Processing time (setup & processing)~A,Saw,1,3||Processing time (setup & processing)
solve|Order,Step,Machine,Minutes,Max wait (min)~A,1,Saw,5,60||Max wait (min)
solve|Order,Cut (min),Release coating (min)~A,3,4||Release coating (min)
solve|Order,Cut (min),Weld (ft)~A,3,4||Weld (ft)
solve|Ordre,Article,Quantité~A,x,90|--routings=Article,Poste,Cadence~x,L1,45|Cadence
fit|Piece,Time~cuff,9~cuff,8~cuff,7~hem,5~hem,4~hem,3||Piece
""")
    void isAskedAbout(String command, String table, String options, String column) throws IOException {
        run(command, table, options).assertRefused("what is the column '" + column + "'?");
    }

    @Test
    void recordsArePooledByTeamsAndCountTheirPieces() throws IOException {
        String teams = IntStream.range(0, 24)
                .mapToObj(k -> "~" + (k / 4 + 1) + "," + (k % 4 + 1) + ","
                        + 60 * Math.pow(k % 4 + 1, Math.log(0.85) / Math.log(2)))
                .collect(Collectors.joining("", "Group id,Repetition,Time", ""));
        assertEquals(
                0.85,
                run("fit", teams, null).json().at("/series/0/learningRate").asDouble(),
                0.01);
        assertTrue(run("fit", "Kpl,Minutes~90,45~70,35~50,25~40,20~30,15~10,5", null)
                .out()
                .contains("could be the pieces made"));
    }

    @Test
    void theHeadlineSaysWhatWasNotChecked() throws IOException {
        Path table = file("orders", "Order,Machine,Mould,Operator,Hours~A,P1,M7,W1,2~B,P2,M7,W1,2");
        assertTrue(Cli.run("solve", table, "--column=ignore=Mould", "--column=ignore=Operator")
                .out()
                .contains("All done at 2 h, but people and tools were not checked"));
        assertTrue(Cli.run("solve", table).out().contains("All done at 4 h;"));
    }

    @Test
    void aRaggedFileInAFolderIsRefused() throws IOException {
        file("orders", "Order,Cut,Weld~A,1,2~B,3~C,1,1");
        Cli.run("solve", folder).assertRefused("has 2 cells");
    }
}
