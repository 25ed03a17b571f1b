package org.pointflux.solver.kernel;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;
import java.util.Optional;
import org.pointflux.api.physics.Columns;

/** Decides once whether the Vector API will be compiled to vector instructions; if not, it is far slower than loops. */
public final class VectorSupport {
    private static final Optional<String> OBSTACLE = probe();

    private VectorSupport() {}

    /** Why vectors cannot be used, or nothing if they can. */
    public static Optional<String> obstacle() {
        return OBSTACLE;
    }

    private static Optional<String> probe() {
        if (ModuleLayer.boot().findModule("jdk.incubator.vector").isEmpty()) {
            return Optional.of("the Vector API is not loaded; start Java with --add-modules jdk.incubator.vector");
        }
        if (!hasOptimizingCompiler()) {
            return Optional.of("this Java runs without HotSpot's optimizing compiler");
        }
        int lanes = VectorLanes.width();
        if (lanes < 2 || lanes > Columns.ROWS) {
            return Optional.of("this processor's vectors hold " + lanes + " double" + (lanes == 1 ? "" : "s")
                    + ", and the vector kernel needs 2 to " + Columns.ROWS);
        }
        return Optional.empty();
    }

    private static boolean hasOptimizingCompiler() {
        try {
            HotSpotDiagnosticMXBean vm = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
            return vm != null
                    && vm.getVMOption("UseCompiler").getValue().equals("true")
                    && vm.getVMOption("TieredStopAtLevel").getValue().equals("4");
        } catch (IllegalArgumentException notHotSpot) {
            return false;
        }
    }
}
