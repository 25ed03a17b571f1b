package org.pointflux.casefile.simulation;

import org.pointflux.api.physics.Water;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.pointflux.api.Context;
import org.pointflux.api.InputException;
import org.pointflux.api.Option;
import org.pointflux.api.Settings;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.physics.Limiter;
import org.pointflux.api.physics.NumericalFlux;
import org.pointflux.api.run.Quantity;
import org.pointflux.api.run.Solution;
import org.pointflux.api.space.Domain;
import org.pointflux.api.space.Operators;
import org.pointflux.api.space.PointCloud;
import org.pointflux.casefile.quantity.QuantityPlan;
import org.pointflux.casefile.reader.CaseReader;
import org.pointflux.casefile.reader.Section;
import org.pointflux.casefile.table.TableWarnings;
import org.pointflux.output.run.Checkpoint;
import org.pointflux.solver.Simulation;
import org.pointflux.solver.SimulationBuilder;
import org.pointflux.solver.cells.HalfPlane;
import org.pointflux.solver.cells.Revolution;
import org.pointflux.solver.problem.Failures;
import org.pointflux.solver.problem.LowMachFlux;

/** The part of a case that turns operators into a simulation. */
public final class SimulationSetup {
    private static final Option<Integer> ORDER = Option.integer("order", "The order of accuracy in space.")
            .atLeast(1)
            .atMost(2)
            .orElse(1);

    private static final Option<String> KERNEL = Option.choice(
            "kernel",
            "Whether to compile the components into vector loops, or to run them as they are written.",
            "vector",
            "scalar");

    private static final Option<Boolean> FALLBACK = Option.flag(
                    "fallback",
                    "Whether first-order LLF takes over where a state would not be admissible. If not, the run ends there.")
            .orElse(true);

    private static final Option<Boolean> LOW_MACH = Option.flag(
                    "low-mach",
                    "Whether to scale the flux's dissipation for slow flow of a gas. It needs a flux such as hllc or roe.")
            .orElse(false);

    private static final String AXISYMMETRIC = "axisymmetric";

    /** The keys of [scheme]. */
    public static final List<Option<?>> KEYS = List.of(ORDER, KERNEL, FALLBACK, LOW_MACH);

    private final ConservationLaw law;
    private final NumericalFlux flux;
    private final Optional<Limiter> limiter;
    private final TimeControl clock;
    private final CaseStates states;
    private final Boundaries boundaries;
    private final Optional<SourceTerm> source;
    private final Inflows inflows;
    private final QuantityPlan quantities;
    private final Section equation;
    private final Settings scheme;
    private final TableWarnings warnings;

    /** The limiter is asked for only if the scheme needs one or the user names one. */
    public SimulationSetup(
            CaseReader reader,
            ConservationLaw law,
            NumericalFlux flux,
            Supplier<Limiter> limiter,
            TimeControl clock,
            CaseStates states,
            Boundaries boundaries,
            QuantityPlan quantities) {
        this.quantities = quantities;
        this.warnings = reader.warnings();
        this.equation = reader.root().section("equation");
        this.law = law;
        this.flux = flux;
        this.clock = clock;
        this.states = states;
        this.boundaries = boundaries;
        this.source = SourceTerm.read(reader, law);
 this.inflows = new Inflows(reader, law);
        this.scheme = reader.read(reader.root().section("scheme"), KEYS);
        if (scheme.get(LOW_MACH)) {
            reader.root().section("scheme").validate(() -> {
                LowMachFlux.require(law, flux);
                return flux;
            });
        }
        boolean named = !reader.root().section("limiter").keys().isEmpty();
        this.limiter = named || scheme.get(ORDER) == 2 ? Optional.of(limiter.get()) : Optional.empty();
    }

    /** The order of accuracy that [scheme] asks for. */
    public static int order(CaseReader reader) {
        return reader.read(reader.root().section("scheme"), KEYS).get(ORDER);
    }

    public ConservationLaw law() {
        return law;
    }

    /** The variables of its solutions: the law's outputs, then the case's fields and running quantities. */
    public List<String> variables() {
        return quantities.variables();
    }

    public List<Quantity> quantities() {
        return quantities.quantities();
    }

    public TimeControl clock() {
        return clock;
    }

    /** A value that is equal for methods that run the same compiled code. */
    public Object kernelKind() {
        return List.of(
                law.getClass(),
                law.diffusion().isPresent(),
                flux.getClass(),
                limiter.map(Object::getClass),
                scheme.get(KERNEL),
                scheme.get(ORDER),
                scheme.get(LOW_MACH),
                clock.integrator().implicitMethod().isPresent());
    }

    /** The exact solution at the end, if the case has one. */
    public Optional<Solution> exact(Operators operators) {
        return states.exact(operators, clock.isSteady() ? 0 : clock.end());
    }

    /** Looks at the initial state on some points, so that a fault in it need not wait for the operators. */
    public void preview(PointCloud cloud) {
        if (law.axisymmetry().isPresent()) {
            equation.locate(AXISYMMETRIC, () -> new HalfPlane(cloud));
        }
        states.preview(cloud);
    }

    /** The run whose final state this one starts from, if the case names one. */
    public Optional<EarlierRun> earlierRun() {
        return states.earlier();
    }

    /** Whether it seeks a steady state that the boundaries decide. In a closed domain the initial state does so. */
    public boolean forgetsItsStart() {
        return clock.isSteady() && boundaries.imposeValues();
    }

    /**
     * The state at time 0, on operators whose boundaries have the names that the case gives them.
     *
     * @param caseValues the case by its dotted keys, to compare with that of an earlier run
     */
    public StartState initial(
            Operators operators, Domain domain, Supplier<Map<String, String>> caseValues, Context context) {
        StartState first = states.start(revolved(boundaries.renamed(operators)), domain, caseValues, context);
        // A warm start is held to the standard of a cold one, and not to a fraction of its own small residual.
        return first.cold()
                .filter(any -> clock.isSteady())
                .map(cold -> first.judgedBy(residualOf(cold, context)))
                .orElse(first);
    }

    /** The state at time 0 of the run that wrote a checkpoint. It needs no earlier run's folder. */
    public StartState initial(Operators operators, Checkpoint checkpoint) {
        return states.start(revolved(boundaries.renamed(operators)), checkpoint);
    }

    /** The size of a state's residual, in the units of a steady run's peak. */
    public double residualOf(Solution state, Context context) {
        // The warnings about tables come only once, so they must not go to the silent context.
        warnings.report(context, 0);
        try (Simulation simulation = start(state, Map.of(), Context.of(context.threads(), warning -> {}))) {
            return simulation.bookmark().getOrDefault(StartState.PEAK_RESIDUAL, 0.0);
        }
    }

    /** Starts a simulation at time 0. */
    public Simulation start(StartState first, Context context) {
        return start(first.state(), first.bookmark(), context);
    }

    /** The operators with the areas and volumes of the revolved body, if the law is axisymmetric. */
    private Operators revolved(Operators plane) {
        return law.axisymmetry().isPresent()
                ? equation.locate(AXISYMMETRIC, () -> Revolution.of(plane, Context.standard()))
                : plane;
    }

    /**
     * Starts a simulation from a state, with the counters of an earlier run ({@link Simulation#bookmark}) or with none.
     */
    public Simulation start(Solution state, Map<String, Double> bookmark, Context context) {
        warnings.report(context, clock.isSteady() ? 0 : clock.end());
        SimulationBuilder builder = Simulation.builder(state.operators(), law, flux, clock.integrator())
                .context(context)
                .quantities(quantities.quantities())
                .order(scheme.get(ORDER))
                .lowMach(scheme.get(LOW_MACH))
                .fallback(scheme.get(FALLBACK))
                .scalarKernel(scheme.get(KERNEL).equals("scalar"));
        limiter.ifPresent(builder::limiter);
        clock.configure(builder);
        source.ifPresent(builder::source);
        PointCloud cloud = state.operators().cloud();
        boundaries.configure(builder, cloud);
 inflows.configure(builder, cloud);
        ForcingSchedule forcing = new ForcingSchedule(cloud.share().ranks(), context);
        boundaries.follow(forcing, cloud, scheme.get(ORDER) == 2);
        Supplier<Stream<double[]>> points = () -> cloud.share().own().mapToObj(cloud::position);
        source.ifPresent(term -> forcing.follow(term.fields(), points));
        forcing.follow(List.copyOf(law.varyingFields().values()), points);
        forcing.follow(inflows.rates(), Stream::empty);
        if (law instanceof Water water) {
            forcing.follow(water.rain().stream().toList(), points);
        }
        forcing.ifNeeded().ifPresent(builder::schedule);
        return context.timed("layout", () -> boundaries.locate(() -> resume(builder, state, bookmark)));
    }

    /** A bad diffusivity is the equation's fault, and must not be taken for a boundary's. */
    private Simulation resume(SimulationBuilder builder, Solution state, Map<String, Double> bookmark) {
        try {
            return builder.resume(state, bookmark);
        } catch (InputException e) {
            if (e.key().equals(Optional.of(Failures.DIFFUSIVITY))) {
                String key = Stream.of("viscosity", "diffusivity")
                        .filter(equation::has)
                        .findFirst()
                        .orElse("type");
                throw equation.fault(key, String.valueOf(e.getMessage()));
            }
            throw e;
        }
    }
}
