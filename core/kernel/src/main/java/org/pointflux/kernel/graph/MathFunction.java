package org.pointflux.kernel.graph;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Method;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** A static method of {@link Math} or {@link StrictMath}, from one double or two to a double. */
public final class MathFunction {
    private static final Map<Method, MathFunction> KNOWN = new ConcurrentHashMap<>();

    public final Method method;

    private final MethodHandle handle;
    private final boolean unary;

    private MathFunction(Method method) {
        this.method = method;
        unary = method.getParameterCount() == 1;
        try {
            handle = MethodHandles.publicLookup().unreflect(method);
        } catch (IllegalAccessException e) {
            throw new IllegalArgumentException(method + " is not public", e);
        }
    }

    public static MathFunction of(Method method) {
        return KNOWN.computeIfAbsent(method, MathFunction::new);
    }

    @Override
    public String toString() {
        return method.toString();
    }

    /** Calls it without allocating. A function of one argument ignores the second. */
    double apply(double a, double b) {
        try {
            return unary ? (double) handle.invokeExact(a) : (double) handle.invokeExact(a, b);
        } catch (Throwable e) {
            throw new IllegalStateException(method + " failed", e);
        }
    }
}
