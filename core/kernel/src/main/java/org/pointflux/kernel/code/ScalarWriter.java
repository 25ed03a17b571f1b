package org.pointflux.kernel.code;

import java.lang.reflect.Method;
import org.objectweb.asm.Type;
import org.pointflux.kernel.graph.Node;
import org.pointflux.kernel.graph.Operator;
import org.pointflux.kernel.graph.Place;
import org.pointflux.kernel.graph.Store;

/** Writes a routine that takes one row at a time. */
final class ScalarWriter extends RoutineWriter {
    ScalarWriter(Plan plan) {
        super("ScalarRoutine", plan, 1, Type.DOUBLE_TYPE);
    }

    @Override
    void broadcast(Runnable number) {
        number.run();
    }

    @Override
    void load(Place place) {
        pushAddress(place);
        code.visitInsn(DALOAD);
    }

    @Override
    void compute(Node node) {
        Plan.operands(node).forEach(this::push);
        switch (node.operator) {
            case ADD -> code.visitInsn(DADD);
            case SUBTRACT -> code.visitInsn(DSUB);
            case MULTIPLY -> code.visitInsn(DMUL);
            case DIVIDE -> code.visitInsn(DDIV);
            case NEGATE -> code.visitInsn(DNEG);
            case ABS -> call(Math.class, "abs", 1);
            case SQRT -> call(Math.class, "sqrt", 1);
            case MIN -> call(Math.class, "min", 2);
            case MAX -> call(Math.class, "max", 2);
            case FMA -> call(Math.class, "fma", 3);
            case SELECT -> select(node.argument(0).operator);
            case CALL -> {
                Method method = node.function().method;
                call(method.getDeclaringClass(), method.getName(), method.getParameterCount());
            }
            default -> throw new IllegalArgumentException(node.operator + " is not computed by itself");
        }
    }

    @Override
    void store(Store store) {
        pushAddress(store.place());
        if (store.mode() == Store.Mode.REPLACE) {
            push(store.value());
        } else if (store.mode() == Store.Mode.ADD) {
            load(store.place());
            push(store.value());
            code.visitInsn(DADD);
        } else {
            load(store.place());
            push(store.value());
            push(store.value());
            load(store.place());
            select(Operator.LESS);
        }
        code.visitInsn(DASTORE);
    }

    private void select(Operator comparison) {
        String name = comparison == Operator.LESS ? "ifLess" : comparison == Operator.AT_MOST ? "ifAtMost" : "ifEqual";
        call(Selections.class, name, 4);
    }

    private void call(Class<?> owner, String name, int doubles) {
        String descriptor = "(".concat("D".repeat(doubles)).concat(")D");
        code.visitMethodInsn(INVOKESTATIC, Type.getInternalName(owner), name, descriptor, false);
    }
}
