package org.pointflux.casefile.quantity;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.physics.DerivedVariable;
import org.pointflux.api.physics.Gas;
import org.pointflux.api.physics.IdealGas;
import org.pointflux.api.physics.Magnetofluid;
import org.pointflux.api.physics.VectorVariable;
import org.pointflux.api.run.Formula;

/** What output expressions see of a law. */
final class LawVariables {
    /** The primitive, derived and conserved variables, and the fields, such as a bed. */
    final Map<String, Formula> own = new LinkedHashMap<>();

    /** Those of speed, mach, T, froude, vorticity and schlieren that the law has a meaning for, and no name of its own. */
    final Map<String, Formula> readyMade = new LinkedHashMap<>();

    private final ConservationLaw law;
    private final List<Formula> primitives;

    LawVariables(ConservationLaw law) {
        this.law = law;
        primitives = IntStream.range(0, law.primitives().size())
                .mapToObj(k -> Formula.of(new Primitive(law, k)))
                .toList();
        IntStream.range(0, primitives.size())
                .forEach(k -> own.put(law.primitives().get(k), primitives.get(k)));
        law.derivedVariables().forEach(variable -> own.put(variable.name(), Formula.of(new Derived(variable))));
        List<String> stored = Stream.concat(law.conserved().stream(), law.allFields().keySet().stream())
                .toList();
        IntStream.range(0, stored.size()).forEach(k -> own.putIfAbsent(stored.get(k), Formula.of(new Stored(k))));
        law.momentum().ifPresent(this::addOfVelocity);
        if (law instanceof IdealGas gas) {
            readyMade.put("T", Formula.of(new Temperature(gas)));
        }
        readyMade.put(
                "schlieren",
                length(IntStream.range(0, law.dimension())
                        .mapToObj(primitives.get(0)::derivative)
                        .toList()));
        readyMade.keySet().removeAll(own.keySet());
    }

    private void addOfVelocity(int first) {
        int components = law.vectorVariables().stream()
                .filter(vector -> vector.first() == first)
                .mapToInt(VectorVariable::components)
                .findFirst()
                .orElse(law.dimension());
        List<Formula> velocity = primitives.subList(first, first + components);
        Formula speed = length(velocity);
        readyMade.put("speed", speed);
        if (law instanceof Gas gas) {
            readyMade.put("mach", Formula.combine(new Ratio(), speed, Formula.of(new SoundSpeed(gas))));
        } else if (law instanceof Magnetofluid plasma) {
            readyMade.put("mach", Formula.combine(new Ratio(), speed, Formula.of(new PlasmaSoundSpeed(plasma))));
        } else if (law.mayRunDry()) {
            readyMade.put("froude", Formula.combine(new Ratio(), speed, Formula.of(new Celerity(law))));
        }
        if (law.dimension() == 2) {
            readyMade.put("vorticity", curl(velocity, 0, 1));
        } else if (law.dimension() == 3) {
            readyMade.put(
                    "vorticity", length(List.of(curl(velocity, 1, 2), curl(velocity, 2, 0), curl(velocity, 0, 1))));
        }
    }

    /** The component of the curl across the plane of two axes. */
    private static Formula curl(List<Formula> vector, int a, int b) {
        return Formula.combine(
                new Difference(), vector.get(b).derivative(a), vector.get(a).derivative(b));
    }

    private static Formula length(List<Formula> components) {
        return new Formula.Combination(new Length(), components);
    }

    private record Stored(int index) implements Formula.PointFunction {
        @Override
        public double at(double[] state, double[] position, double time) {
            return state[index];
        }
    }

    private record Primitive(ConservationLaw law, int index) implements Formula.PointFunction {
        @Override
        public double at(double[] state, double[] position, double time) {
            law.toPrimitive(state);
            return state[index];
        }
    }

    private record Derived(DerivedVariable variable) implements Formula.PointFunction {
        @Override
        public double at(double[] state, double[] position, double time) {
            return variable.of(state);
        }
    }

    private record SoundSpeed(Gas gas) implements Formula.PointFunction {
        @Override
        public double at(double[] state, double[] position, double time) {
            return gas.soundSpeed(state);
        }
    }

    private record Temperature(IdealGas gas) implements Formula.PointFunction {
        @Override
        public double at(double[] state, double[] position, double time) {
            return gas.pressure(state) / (gas.density(state) * gas.gasConstant());
        }
    }

    private record PlasmaSoundSpeed(Magnetofluid plasma) implements Formula.PointFunction {
        @Override
        public double at(double[] state, double[] position, double time) {
            return Math.sqrt(plasma.squaredSoundSpeed(state));
        }
    }

    /** The speed of gravity waves. It is taken with the water at rest, since round-off loses it in a fast, thin film. */
    private record Celerity(ConservationLaw law, int momentum) implements Formula.PointFunction {
        Celerity(ConservationLaw law) {
            this(law, law.momentum().orElseThrow());
        }

        @Override
        public double at(double[] state, double[] position, double time) {
            double[] normal = new double[position.length];
            normal[0] = 1;
            state[momentum] = 0;
            law.derive(state);
            return law.waveSpeed(state, normal);
        }
    }

    /** A speed over a wave's. It is 0 at rest, even on dry land, where there are no waves. */
    private record Ratio() implements Formula.Combiner {
        @Override
        public double of(double[] speeds) {
            return speeds[0] == 0 ? 0 : speeds[0] / speeds[1];
        }
    }

    private record Difference() implements Formula.Combiner {
        @Override
        public double of(double[] terms) {
            return terms[0] - terms[1];
        }
    }

    private record Length() implements Formula.Combiner {
        @Override
        public double of(double[] components) {
            double sum = 0;
            for (double component : components) {
                sum += component * component;
            }
            return Math.sqrt(sum);
        }
    }
}
