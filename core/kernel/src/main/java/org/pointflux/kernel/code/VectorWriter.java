package org.pointflux.kernel.code;

import java.util.HashMap;
import java.util.Map;
import org.objectweb.asm.Type;
import org.pointflux.kernel.graph.Node;
import org.pointflux.kernel.graph.Operator;
import org.pointflux.kernel.graph.Place;
import org.pointflux.kernel.graph.Store;

/**
 * Writes a routine that takes a vector of rows at a time, with the Vector API. It calls {@code lanewise} and not such
 * shorthands as {@code add}, so that Java learns the class of each vector from this routine's own profile.
 */
final class VectorWriter extends RoutineWriter {
    private static final String PACKAGE = "jdk/incubator/vector/";
    private static final String OPERATORS = PACKAGE + "VectorOperators";
    private static final String DOUBLES = PACKAGE + "DoubleVector";

    // These are descriptors.
    private static final String SPECIES = "L" + PACKAGE + "VectorSpecies;";
    private static final String VECTOR = "L" + PACKAGE + "Vector;";
    private static final String MASK = "L" + PACKAGE + "VectorMask;";
    private static final String RESULT = "L" + DOUBLES + ";";
    private static final String UNARY = "L" + OPERATORS + "$Unary;";
    private static final String BINARY = "L" + OPERATORS + "$Binary;";
    private static final String ASSOCIATIVE = "L" + OPERATORS + "$Associative;";
    private static final String TERNARY = "L" + OPERATORS + "$Ternary;";
    private static final String COMPARISON = "L" + OPERATORS + "$Comparison;";

    private final String species;

    /** For each comparison that has been made, the local variable with its mask. */
    private final Map<Node, Integer> masks = new HashMap<>();

    VectorWriter(Plan plan, int lanes) {
        super("VectorRoutine", plan, lanes, Type.getType(RESULT));
        species = "SPECIES_" + lanes * Double.SIZE;
    }

    @Override
    void broadcast(Runnable number) {
        code.visitFieldInsn(GETSTATIC, DOUBLES, species, SPECIES);
        number.run();
        code.visitMethodInsn(INVOKESTATIC, DOUBLES, "broadcast", "(" + SPECIES + "D)" + RESULT, false);
    }

    @Override
    void load(Place place) {
        code.visitFieldInsn(GETSTATIC, DOUBLES, species, SPECIES);
        pushAddress(place);
        code.visitMethodInsn(INVOKESTATIC, DOUBLES, "fromArray", "(" + SPECIES + "[DI)" + RESULT, false);
    }

    @Override
    void compute(Node node) {
        if (node.operator == Operator.SELECT) {
            int mask = masks.computeIfAbsent(node.argument(0), this::compare);
            push(node.argument(2));
            blend(node.argument(1), mask);
            return;
        }
        push(node.argument(0));
        switch (node.operator) {
            case ADD, MIN, MAX -> combine(node.operator.name(), ASSOCIATIVE, node.argument(1));
            case MULTIPLY -> combine("MUL", ASSOCIATIVE, node.argument(1));
            case SUBTRACT -> combine("SUB", BINARY, node.argument(1));
            case DIVIDE -> combine("DIV", BINARY, node.argument(1));
            case NEGATE, ABS, SQRT -> {
                code.visitFieldInsn(
                        GETSTATIC, OPERATORS, node.operator == Operator.NEGATE ? "NEG" : node.operator.name(), UNARY);
                call("lanewise", "(" + UNARY + ")" + RESULT);
            }
            case FMA -> {
                code.visitFieldInsn(GETSTATIC, OPERATORS, "FMA", TERNARY);
                push(node.argument(1));
                push(node.argument(2));
                call("lanewise", "(" + TERNARY + VECTOR + VECTOR + ")" + RESULT);
            }
            default -> throw new IllegalArgumentException(node.operator + " has no vector form");
        }
    }

    @Override
    void store(Store store) {
        if (store.mode() == Store.Mode.REPLACE) {
            push(store.value());
        } else if (store.mode() == Store.Mode.ADD) {
            load(store.place());
            combine("ADD", ASSOCIATIVE, store.value());
        } else {
            load(store.place());
            code.visitInsn(DUP);
            blend(store.value(), compare("LT", store.value()));
        }
        pushAddress(store.place());
        call("intoArray", "([DI)V");
    }

    /** Combines the vector on the stack with a node's. */
    private void combine(String operator, String kind, Node other) {
        code.visitFieldInsn(GETSTATIC, OPERATORS, operator, kind);
        push(other);
        call("lanewise", "(" + BINARY + VECTOR + ")" + RESULT);
    }

    /** Gives the vector on the stack a node's lanes where a mask is set. */
    private void blend(Node other, int mask) {
        push(other);
        code.visitVarInsn(ALOAD, mask);
        call("blend", "(" + VECTOR + MASK + ")" + RESULT);
    }

    private int compare(Node comparison) {
        push(comparison.argument(0));
        Operator operator = comparison.operator;
        return compare(
                operator == Operator.LESS ? "LT" : operator == Operator.AT_MOST ? "LE" : "EQ", comparison.argument(1));
    }

    /** Compares the vector on the stack with a node's, and returns the local variable with the mask. */
    private int compare(String operator, Node other) {
        code.visitFieldInsn(GETSTATIC, OPERATORS, operator, COMPARISON);
        push(other);
        call("compare", "(" + COMPARISON + VECTOR + ")" + MASK);
        return keep(Type.getType(MASK));
    }

    private void call(String name, String descriptor) {
        code.visitMethodInsn(INVOKEVIRTUAL, DOUBLES, name, descriptor, false);
    }
}
