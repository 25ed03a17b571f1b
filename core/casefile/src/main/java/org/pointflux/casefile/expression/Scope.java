package org.pointflux.casefile.expression;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.pointflux.api.Field;
import org.pointflux.api.InputException;
import org.pointflux.api.Messages;
import org.pointflux.api.ScalarFunction;
import org.pointflux.api.run.Formula;
import org.pointflux.casefile.expression.Term.Input;

/** The names that an expression may use: place, time, constants, and the user's definitions. */
public final class Scope {
    private static final int LONGEST_CHAIN = 50;

    /** Compiles a definition's text, so that a fault in it can be reported at its own line. */
    public interface Definition {
        void compile(Consumer<String> compiler);
    }

    private final Map<String, Term> builtIn;
    private final Map<String, Definition> definitions;
    private final Map<String, Supplier<Value>> tables;

    /** What output expressions see of a solution. Any other scope has none. */
    private final Map<String, Supplier<Formula>> variables;

    private final Map<String, Compiled> compiled = new HashMap<>();
    private final Set<String> open = new LinkedHashSet<>();

    private Scope(
            Map<String, Term> builtIn,
            Map<String, Definition> definitions,
            Map<String, Supplier<Value>> tables,
            Map<String, Supplier<Formula>> variables) {
        this.variables = variables;
        this.tables = tables;
        this.builtIn = builtIn;
        this.definitions = definitions;
    }

    /** A scope with x, y, z, t, pi and e, and the given definitions. A coordinate that the domain lacks is 0. */
    public static Scope of(Map<String, Definition> definitions) {
        Map<String, Term> builtIn = new HashMap<>();
        for (int axis = 0; axis < 3; axis++) {
            builtIn.put("xyz".substring(axis, axis + 1), Term.variable(new Coordinate(axis), Input.PLACE));
        }
        builtIn.put("t", Term.variable((position, time) -> time, Input.TIME));
        builtIn.put("pi", Term.constant(Math.PI));
        for (String name : definitions.keySet()) {
            if (builtIn.containsKey(name) || !Parser.NAME.matcher(name).matches()) {
                throw InputException.at(
                        name,
                        "\"" + name
                                + "\" cannot be defined: a name has letters, digits and _, and is not x, y, z, t or pi.");
            }
        }
        builtIn.put("e", Term.constant(Math.E));
        return new Scope(builtIn, definitions, Map.of(), Map.of());
    }

    /** This scope with one more name, for a function of place. A definition of the same name takes precedence. */
    public Scope with(String name, Field field) {
        return with(
                name,
                field.constantValue().isPresent()
                        ? Term.constant(field.constantValue().getAsDouble())
                        : Term.variable(field, Input.PLACE));
    }

    /** This scope with one more name, for a variable of the state. */
    public Scope withState(String name, Field field) {
        return with(name, Term.variable(field, Input.STATE));
    }

    private Scope with(String name, Term term) {
        Map<String, Term> more = new HashMap<>(builtIn);
        more.put(name, term);
        return new Scope(more, definitions, tables, variables);
    }

    /** This scope, in which some definitions stand for files. Each is asked for only if it is used. */
    public Scope withTables(Map<String, Supplier<Value>> values) {
        return new Scope(builtIn, definitions, values, variables);
    }

    /** This scope for {@link #formula}. A variable is asked for only if it is used; a definition of its name hides it. */
    public Scope withVariables(Map<String, Supplier<Formula>> ofSolution) {
        return new Scope(builtIn, definitions, tables, ofSolution);
    }

    /** Compiles an expression that may use the variables and their derivatives, as {@link #compile(String, Set)} does. */
    public Formula formula(String expression, Set<String> used) {
        return Formulas.of(parse(expression, used));
    }

    private Term parse(String expression, Set<String> used) {
        return Parser.parse(expression, name -> lookUp(name, used), !variables.isEmpty());
    }

    /** Compiles what a table stands for, as {@link #compile(String, Set)} would an expression that holds only its name. */
    public Field compile(Value value, Set<String> used) {
        return field(term(value, used));
    }

    public Field compile(String expression) {
        return compile(expression, new HashSet<>());
    }

    /** Compiles an expression, and adds to a set the definitions that it uses, directly or through others. */
    public Field compile(String expression, Set<String> used) {
        return field(parse(expression, used));
    }

    /**
     * Compiles an expression in one variable and constants, as {@link #compile(String, Set)} does. The definitions that it uses
     * see the variable too.
     *
     * @param key names the expression in messages
     */
    public ScalarFunction function(String key, String expression, String variable, Set<String> used) {
        Term term = with(variable, FunctionExpression.ARGUMENT).parse(expression, used);
        if (used.contains(variable)) {
            throw new InputException(variable + " is ambiguous: " + key + " is a function of " + variable
                    + ", and [define] has a " + variable + " too. Rename the definition, as to " + variable + "0.");
        }
        if (term.uses(Input.PLACE) || term.uses(Input.TIME)) {
            throw new InputException(key + " may depend only on " + variable + " and constants, and \"" + expression
                    + "\" depends on " + (term.uses(Input.PLACE) ? "place." : "the time t."));
        }
        return FunctionExpression.of(term);
    }

    private Term term(Value value, Set<String> used) {
        if (value instanceof Value.Piecewise parts) {
            return Term.choose(
                    Term.variable(parts.region(), Input.PLACE),
                    term(parts.inside(), used),
                    term(parts.outside(), used));
        }
        if (value instanceof Value.Written written) {
            List<Term> parsed = new ArrayList<>();
            written.text().compile(text -> parsed.add(parse(text, used)));
            return parsed.get(0);
        }
        Field field = ((Value.Given) value).field();
        return field.constantValue().isPresent()
                ? Term.constant(field.constantValue().getAsDouble())
                : Term.variable(field, field instanceof TimeSeries ? Input.TIME : Input.PLACE);
    }

    private static Field field(Term term) {
        return term.uses(Input.TIME) ? new TimeExpression(term) : term.field();
    }

    private Term lookUp(String name, Set<String> used) {
        Supplier<Value> table = tables.get(name);
        Definition definition = definitions.get(name);
        Value value = table != null ? table.get() : definition != null ? new Value.Written(definition) : null;
        if (value == null) {
            Supplier<Formula> variable = variables.get(name);
            Term term = variable != null ? Formulas.term(variable.get()) : builtIn.get(name);
            if (term == null) {
                throw new InputException(
                        Operation.functionNames().contains(name)
                                ? name + " is a function: write " + name + "(...)."
                                : Messages.unknown("name", name, usableNames()));
            }
            return term;
        }

        if (!compiled.containsKey(name)) {
            if (open.size() == LONGEST_CHAIN) {
                throw new InputException("definitions refer to each other more than " + LONGEST_CHAIN + " deep.");
            }
            if (!open.add(name)) {
                throw new InputException(
                        name + " is defined through itself: " + String.join(" -> ", open) + " -> " + name + ".");
            }
            try {
                Set<String> uses = new HashSet<>(Set.of(name));
                compiled.put(name, new Compiled(term(value, uses), uses));
            } finally {
                open.remove(name);
            }
        }
        Compiled result = Objects.requireNonNull(compiled.get(name));
        used.addAll(result.uses());
        return result.term();
    }

    /** A function of one variable knows place and time only so as to refuse them, so it does not offer them. */
    private List<String> usableNames() {
        boolean isFunction = builtIn.containsValue(FunctionExpression.ARGUMENT);
        Stream<String> own = builtIn.entrySet().stream()
                .filter(entry -> !(isFunction
                        && (entry.getValue().uses(Input.PLACE)
                                || entry.getValue().uses(Input.TIME))))
                .map(Map.Entry::getKey);
        return Stream.concat(own, Stream.of(definitions, variables).flatMap(names -> names.keySet().stream()))
                .distinct()
                .toList();
    }

    /** A definition, with the names of all definitions that it uses and its own. */
    private record Compiled(Term term, Set<String> uses) {}

    private record Coordinate(int axis) implements Field {
        @Override
        public double at(double[] position, double time) {
            return axis < position.length ? position[axis] : 0;
        }
    }
}
