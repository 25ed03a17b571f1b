package org.pointflux.kernel.trace;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.pointflux.kernel.graph.Graph;
import org.pointflux.kernel.trace.Values.Closure;

/**
 * Finds the method behind a lambda, which has no class file. It is among those that the host class makes into the same
 * interface, with the same captured types. Where that leaves several, each trace makes one <em>guess</em>, and the
 * caller tries all guesses on sample rows.
 */
public final class Lambdas {
    private static final String MARK = "$$Lambda";

    private final Map<Class<?>, List<Handle>> candidates = new HashMap<>();

    /** The lambdas in doubt, in the order that they were met, and the guess at each. */
    private final List<Class<?>> doubtful = new ArrayList<>();

    private final List<Integer> guesses = new ArrayList<>();

    /** Moves on to another combination of guesses, and says whether there was one. */
    public boolean guessAgain() {
        for (int last = doubtful.size() - 1; last >= 0; last--) {
            if (guesses.get(last) + 1
                    < candidates.getOrDefault(doubtful.get(last), List.of()).size()) {
                guesses.set(last, guesses.get(last) + 1);
                return true;
            }
            doubtful.remove(last);
            guesses.remove(last);
        }
        return false;
    }

    /** The class that holds the first lambda in doubt, for a message. */
    public String doubtfulHost() {
        return doubtful.isEmpty() ? "" : hostName(doubtful.get(0));
    }

    static boolean isLambda(Object object) {
        return object.getClass().isHidden() && object.getClass().getName().contains(MARK);
    }

    static boolean makesLambda(InvokeDynamicInsnNode instruction) {
        return instruction.bsm.getOwner().equals("java/lang/invoke/LambdaMetafactory");
    }

    /** Takes a lambda apart, for a call of the method that it implements. */
    Closure open(Object lambda, Method called, Graph graph) {
        Class<?> type = lambda.getClass();
        Class<?> host = Members.load(hostName(type), type);
        Field[] captures = Arrays.stream(type.getDeclaredFields())
                .filter(field -> field.getName().startsWith("arg$"))
                .sorted(Comparator.comparingInt(
                        field -> Integer.parseInt(field.getName().substring(4))))
                .toArray(Field[]::new);
        List<Object> captured = new ArrayList<>();
        for (Field capture : captures) {
            captured.add(Values.of(Members.read(capture, lambda), graph));
        }
        List<Handle> bodies = candidates.computeIfAbsent(type, key -> {
            List<Handle> alike = alike(host, type.getInterfaces()[0], captures);
            return alike.size() > 1 ? seenToRun(alike, lambda, called) : alike;
        });
        if (bodies.isEmpty()) {
            throw new Refusal("calls a lambda of " + host.getName() + " that cannot be found", "Write it as a record.");
        }
        if (bodies.size() > 1 && !doubtful.contains(type)) {
            doubtful.add(type);
            guesses.add(0);
        }
        Handle body = bodies.get(bodies.size() > 1 ? guesses.get(doubtful.indexOf(type)) : 0);
        return new Closure(host, called.getName(), body, captured);
    }

    private static String hostName(Class<?> lambda) {
        return lambda.getName().substring(0, lambda.getName().indexOf(MARK));
    }

    private static List<Handle> alike(Class<?> host, Class<?> implemented, Field[] captures) {
        String descriptor = Type.getMethodDescriptor(
                Type.getType(implemented),
                Arrays.stream(captures)
                        .map(field -> Type.getType(field.getType()))
                        .toArray(Type[]::new));
        List<Handle> bodies = new ArrayList<>();
        for (MethodNode method : Code.methods(host, (name, itsDescriptor) -> true)) {
            for (AbstractInsnNode instruction : method.instructions) {
                if (instruction instanceof InvokeDynamicInsnNode site
                        && makesLambda(site)
                        && site.desc.equals(descriptor)
                        && !bodies.contains((Handle) site.bsmArgs[1])) {
                    bodies.add((Handle) site.bsmArgs[1]);
                }
            }
        }
        return bodies;
    }

    /** Given nulls for its arrays, most any lambda fails, and the stack trace then names its method. */
    private static List<Handle> seenToRun(List<Handle> bodies, Object lambda, Method called) {
        if (Arrays.stream(called.getParameterTypes()).noneMatch(Class::isArray)) {
            return bodies;
        }
        try {
            called.trySetAccessible();
            called.invoke(
                    lambda,
                    Arrays.stream(called.getParameterTypes())
                            .map(type -> Array.get(Array.newInstance(type, 1), 0))
                            .toArray());
        } catch (InvocationTargetException e) {
            StackTraceElement[] frames = e.getTargetException().getStackTrace();
            int outermost = -1;
            while (outermost + 1 < frames.length
                    && !frames[outermost + 1].getClassName().contains(".reflect.")) {
                outermost++;
            }
            String name = outermost < 0 || outermost + 1 == frames.length ? "" : frames[outermost].getMethodName();
            List<Handle> named =
                    bodies.stream().filter(body -> body.getName().equals(name)).toList();
            return named.isEmpty() ? bodies : named;
        } catch (IllegalAccessException e) {
            return bodies;
        }
        return bodies;
    }
}
