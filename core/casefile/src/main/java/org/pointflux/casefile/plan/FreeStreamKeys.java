package org.pointflux.casefile.plan;

import java.util.List;
import org.pointflux.analysis.FreeStream;
import org.pointflux.api.InputException;
import org.pointflux.api.Option;
import org.pointflux.api.Settings;
import org.pointflux.api.physics.ConservationLaw;

/** The table output.reference. */
final class FreeStreamKeys {
    private static final Option<Double> DENSITY =
            Option.number("rho", "The density.").above(0);

    private static final Option<Double> SPEED =
            Option.number("speed", "The speed.").above(0);

    private static final Option<Double> LENGTH =
            Option.number("length", "The body's length.").above(0).orElse(1.0);

    private static final Option<Double> AREA = Option.number(
                    "area",
                    "The area that forces are divided by. In 3D it is by default the length squared, and in an axisymmetric run the disc of that diameter.")
            .above(0)
            .optional();

    private static final Option<Double> ANGLE = Option.number(
                    "angle", "The direction of the stream, in degrees from x toward y.")
            .orElse(0.0);

    private static final Option<Double> PRESSURE = Option.number(
                    "p", "The pressure; by default the median of the initial state's.")
            .optional();

    private static final Option<double[]> CENTER = Option.numbers(
                    "center", "The point that moments are taken about; by default a quarter of the length along x.")
            .optional();

    static final Option<Settings> REFERENCE = Option.table(
                    "reference",
                    "The free stream, for lift, drag, moment and pressure coefficients.",
                    List.of(DENSITY, SPEED, LENGTH, ANGLE, PRESSURE, AREA, CENTER))
            .optional();

    private FreeStreamKeys() {}

    static FreeStream read(Settings table, ConservationLaw law) {
        if (law.axisymmetry().isPresent() && table.get(ANGLE) % 180 != 0) {
            throw new InputException("an axisymmetric run has no angle of attack: the stream runs along the axis."
                    + " Remove the reference's angle.");
        }
        FreeStream stream = FreeStream.of(table.get(DENSITY), table.get(SPEED))
                .withLength(table.get(LENGTH))
                .withAngle(table.get(ANGLE));
        FreeStream sized = table.find(AREA).map(stream::withArea).orElse(stream);
        FreeStream centered =
                table.find(CENTER).isPresent() ? sized.withCenter(table.vector(CENTER, law.dimension())) : sized;
        return table.find(PRESSURE).map(centered::withPressure).orElse(centered);
    }
}
