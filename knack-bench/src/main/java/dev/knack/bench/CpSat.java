package dev.knack.bench;

import com.google.ortools.Loader;
import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverSolutionCallback;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import java.util.Arrays;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;

/** OR-Tools CP-SAT on the positional model, with times scaled by 1000 and the due-date order as its hint. Its proofs are of that scaled model. */
final class CpSat implements Contestant {
    private static final int SCALE = 1_000;

    @Override
    public boolean solve(Case shop, double seconds, int threads, DoubleConsumer found) {
        Loader.loadNativeLibraries();
        int n = shop.jobs();
        int[] hinted = shop.byDueDate();
        CpModel model = new CpModel();
        BoolVar[][] at = new BoolVar[n][n];
        for (int position = 0; position < n; position++) {
            for (int job = 0; job < n; job++) {
                at[position][job] = model.newBoolVar("");
                model.addHint(at[position][job], hinted[position] == job);
            }
            model.addExactlyOne(at[position]);
        }
        IntStream.range(0, n)
                .forEach(job -> model.addExactlyOne(
                        Arrays.stream(at).map(row -> row[job]).toArray(BoolVar[]::new)));
        model.minimize(LinearExpr.sum(tardiness(shop, model, at, hinted)));
        found.accept(shop.value(hinted));
        CpSolver solver = new CpSolver();
        solver.getParameters()
                .setMaxTimeInSeconds(seconds)
                .setNumWorkers(threads)
                .setRandomSeed(1);
        CpSolverSolutionCallback callback = new CpSolverSolutionCallback() {
            @Override
            public void onSolutionCallback() {
                found.accept(shop.value(Arrays.stream(at)
                        .mapToInt(row -> IntStream.range(0, n)
                                .filter(job -> booleanValue(row[job]))
                                .findFirst()
                                .orElseThrow())
                        .toArray()));
            }
        };
        return solver.solve(model, callback) == CpSolverStatus.OPTIMAL;
    }

    /** Each end is at least (1 + b) times either predecessor's, plus its time. Domains and hints roll along, shifted by one machine. */
    private static IntVar[] tardiness(Case shop, CpModel model, BoolVar[][] at, int[] hinted) {
        int n = shop.jobs();
        int m = shop.machines();
        long denominator = shop.b() == 0 ? 1 : SCALE;
        long numerator = Math.round(denominator * (1 + shop.b()));
        long[] due = IntStream.range(0, n)
                .mapToLong(job -> (long) Math.ceil(SCALE * shop.due(job)))
                .toArray();
        long[][] rolling = new long[3][m + 1];
        IntVar[][] ends = new IntVar[n][m];
        IntVar[] tardiness = new IntVar[n];
        for (int r = 0; r < n; r++) {
            for (int i = 0; i < m; i++) {
                long[] time = new long[n];
                for (int job = 0; job < n; job++) {
                    time[job] = (long) (SCALE * shop.time(job, i, r));
                }
                long[] added = {
                    Arrays.stream(time).min().orElseThrow(),
                    Arrays.stream(time).max().orElseThrow(),
                    time[hinted[r]]
                };
                for (int k = 0; k < added.length; k++) {
                    rolling[k][i + 1] = Math.max(rolling[k][i], rolling[k][i + 1]) * numerator / denominator + added[k];
                }
                ends[r][i] = model.newIntVar(rolling[0][i + 1], rolling[1][i + 1], "");
                model.addHint(ends[r][i], rolling[2][i + 1]);
                LinearExpr start = LinearExpr.newBuilder()
                        .addTerm(ends[r][i], denominator)
                        .addTerm(LinearExpr.weightedSum(at[r], time), -denominator)
                        .add(denominator - 1)
                        .build();
                model.addGreaterOrEqual(
                        start, r > 0 ? LinearExpr.term(ends[r - 1][i], numerator) : LinearExpr.constant(0));
                if (i > 0) {
                    model.addGreaterOrEqual(start, LinearExpr.term(ends[r][i - 1], numerator));
                }
            }
            tardiness[r] = model.newIntVar(0, Math.max(0, rolling[1][m] - due[hinted[0]]), "");
            model.addHint(tardiness[r], Math.max(0, rolling[2][m] - due[hinted[r]]));
            model.addGreaterOrEqual(
                    LinearExpr.newBuilder().add(tardiness[r]).addWeightedSum(at[r], due), ends[r][m - 1]);
        }
        return tardiness;
    }
}
