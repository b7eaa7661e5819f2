package dev.knack.internal.lanes;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorSpecies;

/** {@link BeamLanes} in vector registers, two at a time so that their chains of dependent operations overlap. */
final class VectorBeamLanes extends BeamLanes {
    private static final VectorSpecies<Float> FLOATS = FloatVector.SPECIES_PREFERRED;

    private final float[] ends;

    private VectorBeamLanes(int jobs, int machines) {
        super(jobs, machines);
        ends = score.clone();
    }

    static BeamLanes create(int jobs, int machines) {
        return new VectorBeamLanes(jobs, machines);
    }

    @Override
    public void score(float[] free, int at) {
        for (int column = 0; column < width; column += 2 * FLOATS.length()) {
            run(free, at, column, column + FLOATS.length());
        }
        for (int column = 0; column < width; column += FLOATS.length()) {
            charge(column);
        }
    }

    private void run(float[] free, int at, int left, int right) {
        FloatVector a = FloatVector.fromArray(FLOATS, release, left);
        FloatVector b = FloatVector.fromArray(FLOATS, release, right);
        FloatVector sumA = FloatVector.fromArray(FLOATS, constant, left);
        FloatVector sumB = FloatVector.fromArray(FLOATS, constant, right);
        for (int i = 0, row = 0; i < price.length; i++, row += width) {
            IntVector machine = FloatVector.broadcast(FLOATS, free[at + i]).reinterpretAsInts();
            FloatVector weight = FloatVector.broadcast(FLOATS, price[i]);
            a = a.reinterpretAsInts()
                    .max(machine)
                    .reinterpretAsFloats()
                    .mul(FloatVector.fromArray(FLOATS, growth, row + left))
                    .add(FloatVector.fromArray(FLOATS, time, row + left));
            b = b.reinterpretAsInts()
                    .max(machine)
                    .reinterpretAsFloats()
                    .mul(FloatVector.fromArray(FLOATS, growth, row + right))
                    .add(FloatVector.fromArray(FLOATS, time, row + right));
            sumA = sumA.add(a.mul(weight));
            sumB = sumB.add(b.mul(weight));
        }
        a.intoArray(ends, left);
        b.intoArray(ends, right);
        sumA.intoArray(score, left);
        sumB.intoArray(score, right);
    }

    private void charge(int column) {
        FloatVector end = FloatVector.fromArray(FLOATS, ends, column);
        end.sub(FloatVector.fromArray(FLOATS, due, column))
                .max(0f)
                .mul(FloatVector.fromArray(FLOATS, tardyRate, column))
                .add(end.mul(FloatVector.fromArray(FLOATS, rate, column)))
                .add(FloatVector.fromArray(FLOATS, score, column))
                .intoArray(score, column);
    }
}
