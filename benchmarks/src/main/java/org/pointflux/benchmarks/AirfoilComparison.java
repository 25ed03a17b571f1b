package org.pointflux.benchmarks;

import java.util.List;
import java.util.Locale;

/**
 * Steady inviscid flow round a NACA 0012 on the nodes of SU2's tutorial mesh, to a residual of 1e-8.
 */
record AirfoilComparison(double mach, double degrees, boolean lowMach) {
    /** Implicit Euler with multigrid, and the central scheme of Jameson, Schmidt and Turkel. */
    @SuppressWarnings("InlineFormatString") // it is a whole file
    private static final String SU2_CASE = """
            SOLVER= EULER
            MESH_FILENAME= airfoil.su2
            MARKER_EULER= ( airfoil )
            MARKER_FAR= ( farfield )
            MARKER_MONITORING= ( airfoil )
            MACH_NUMBER= %s
            AOA= %s
            FREESTREAM_PRESSURE= 101325.0
            FREESTREAM_TEMPERATURE= 288.15
            REF_ORIGIN_MOMENT_X= 0.25
            REF_ORIGIN_MOMENT_Y= 0.0
            REF_ORIGIN_MOMENT_Z= 0.0
            REF_LENGTH= 1.0
            REF_AREA= 1.0
            NUM_METHOD_GRAD= WEIGHTED_LEAST_SQUARES
            CONV_NUM_METHOD_FLOW= JST
            JST_SENSOR_COEFF= ( 0.5, 0.02 )
            TIME_DISCRE_FLOW= EULER_IMPLICIT
            CFL_NUMBER= 1000
            LINEAR_SOLVER= FGMRES
            LINEAR_SOLVER_PREC= ILU
            LINEAR_SOLVER_ERROR= 1E-10
            LINEAR_SOLVER_ITER= 10
            MGLEVEL= 3
            MGCYCLE= W_CYCLE
            MG_PRE_SMOOTH= ( 1, 2, 3, 3 )
            MG_POST_SMOOTH= ( 0, 0, 0, 0 )
            MG_CORRECTION_SMOOTH= ( 0, 0, 0, 0 )
            MG_DAMP_RESTRICTION= 1.0
            MG_DAMP_PROLONGATION= 1.0
            ITER= 1000
            CONV_FIELD= REL_RMS_DENSITY
            CONV_RESIDUAL_MINVAL= -8
            CONV_FILENAME= airfoil-history
            HISTORY_OUTPUT= ( ITER, RMS_RES, REL_RMS_RES, AERO_COEFF )
            OUTPUT_FILES= ( RESTART )
            OUTPUT_WRT_FREQ= 100000
            """;

    @SuppressWarnings("InlineFormatString") // it is a whole file
    private static final String OUR_CASE = """
            define = { stream = %s, degrees = %s }
            cloud = { type = "file", path = "airfoil.su2" }
            equation = { type = "euler" }
            flux = { type = "hllc" }
            scheme = { order = 2%s }
            time = { type = "newton", tolerance = 1e-8 }
            initial = { rho = 1.4, vx = "stream * cos(degrees * pi / 180)", vy = "stream * sin(degrees * pi / 180)", p = 1 }
            boundary = { airfoil = { type = "slip-wall" }, farfield = { type = "farfield" } }
            output = { formats = [], reference = { rho = 1.4, speed = "stream", length = 1, angle = "degrees" } }
            """;

    static List<Comparison> comparisons() {
        return List.of(
                new AirfoilComparison(0.8, 1.25, /* lowMach= */ false).comparison(),
                new AirfoilComparison(0.5, 2, /* lowMach= */ false).comparison(),
                new AirfoilComparison(0.1, 2, /* lowMach= */ true).comparison());
    }

    private Comparison comparison() {
        String flow = "Mach " + mach + " and " + degrees + " degrees";
        SteadyRace race = new SteadyRace(
                flow,
                "mesh_NACA0012_inv.su2",
                "airfoil",
                -8,
                String.format(Locale.ROOT, SU2_CASE, mach, degrees),
                String.format(Locale.ROOT, OUR_CASE, mach, degrees, lowMach ? ", low-mach = true" : ""));
        return new Comparison(
                "airfoil", "NACA 0012 at " + flow + ", on one thread: times as fast as SU2", "s", race::run);
    }
}
