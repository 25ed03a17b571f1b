package org.pointflux.benchmarks;

import java.util.List;

/** The steady flow round a cylinder at a Reynolds number of 40, against SU2; and what viscosity adds to the cost of a stage. */
final class ViscousComparisons {
    /** Implicit Euler with multigrid, and Roe's flux with unlimited MUSCL, as in SU2's tutorial. Its residual starts at 10^-6.162. SU2's own
     * relative residual counts from the second iteration here, and would make it run a quarter longer.
     */
    private static final String SU2_CASE = """
            SOLVER= NAVIER_STOKES
            KIND_TURB_MODEL= NONE
            MESH_FILENAME= cylinder.su2
            MARKER_HEATFLUX= ( cylinder, 0.0 )
            MARKER_FAR= ( farfield )
            MARKER_MONITORING= ( cylinder )
            MACH_NUMBER= 0.1
            AOA= 0.0
            FREESTREAM_TEMPERATURE= 288.15
            REYNOLDS_NUMBER= 40.0
            REYNOLDS_LENGTH= 1.0
            REF_ORIGIN_MOMENT_X= 0.25
            REF_ORIGIN_MOMENT_Y= 0.0
            REF_ORIGIN_MOMENT_Z= 0.0
            REF_LENGTH= 1.0
            REF_AREA= 1.0
            NUM_METHOD_GRAD= WEIGHTED_LEAST_SQUARES
            CONV_NUM_METHOD_FLOW= ROE
            MUSCL_FLOW= YES
            SLOPE_LIMITER_FLOW= NONE
            TIME_DISCRE_FLOW= EULER_IMPLICIT
            CFL_NUMBER= 100
            CFL_ADAPT= YES
            CFL_ADAPT_PARAM= ( 0.1, 2.0, 100.0, 1e10 )
            LINEAR_SOLVER= FGMRES
            LINEAR_SOLVER_PREC= ILU
            LINEAR_SOLVER_ERROR= 1E-10
            LINEAR_SOLVER_ITER= 20
            MGLEVEL= 2
            MGCYCLE= V_CYCLE
            MG_PRE_SMOOTH= ( 1, 1, 1 )
            MG_POST_SMOOTH= ( 0, 0, 0 )
            MG_CORRECTION_SMOOTH= ( 0, 0, 0 )
            MG_DAMP_RESTRICTION= 0.8
            MG_DAMP_PROLONGATION= 0.8
            ITER= 2000
            CONV_FIELD= RMS_DENSITY
            CONV_RESIDUAL_MINVAL= -12.163
            CONV_FILENAME= cylinder-history
            HISTORY_OUTPUT= ( ITER, RMS_RES, REL_RMS_RES, AERO_COEFF )
            OUTPUT_FILES= ( RESTART )
            OUTPUT_WRT_FREQ= 100000
            """;

    private static final String OUR_CASE = """
            cloud = { type = "file", path = "cylinder.su2" }
            equation = { type = "navier-stokes", viscosity = "1.4 * 0.1 / 40" }
            flux = { type = "hllc" }
            scheme = { order = 2, low-mach = true }
            time = { type = "newton", tolerance = 1e-6 }
            initial = { rho = 1.4, vx = 0.1, p = 1 }
            boundary = { cylinder = { type = "no-slip-wall" }, farfield = { type = "farfield" } }
            output = { formats = [], reference = { rho = 1.4, speed = 0.1, length = 1 } }
            """;

    private ViscousComparisons() {}

    static List<Comparison> comparisons() {
        SteadyRace race = new SteadyRace("Reynolds 40", "mesh_cylinder_lam.su2", "cylinder", -6, SU2_CASE, OUR_CASE);
        return List.of(
                new Comparison(
                        "cylinder", "A cylinder at Reynolds 40, on one thread: times as fast as SU2", "s", race::run),
                stage("A viscous stage at order 2 over an inviscid one, on a lattice", "lattice", "1e-4"),
                stage("The same on a scattered cloud", "scattered", "1e-4"),
                stage("The same with Sutherland's law", "scattered", "1e-4 * T^1.5 * 1.4 / (T + 0.4)"));
    }

    private static Comparison stage(String title, String cloud, String viscosity) {
        return new Comparison(
                "viscous",
                title,
                "ns a point",
                round -> new Comparison.Trial(
                        vortex(round, cloud, "{ type = 'navier-stokes', viscosity = '" + viscosity + "' }"),
                        vortex(round, cloud, "{ type = 'euler' }")));
    }

    /** The cost of a stage on about 100,000 points. */
    private static double vortex(Round round, String cloud, String equation) {
        return round.run(
                        "vortex",
                        Comparison.NO_FRAMES,
                        "cloud.type=" + cloud,
                        "cloud.spacing=0.05",
                        "time.end=2",
                        "equation=" + equation)
                .stageNanos();
    }
}
