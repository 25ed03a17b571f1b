package org.pointflux.kernel.trace;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.pointflux.kernel.graph.Node;
import org.pointflux.kernel.place.PlaceFunction;
import org.pointflux.kernel.place.TimeFunction;
import org.pointflux.kernel.trace.Values.Blank;
import org.pointflux.kernel.trace.Values.Closure;

/** Follows calls into methods and lambdas. */
final class Calls implements Opcodes {
    /** The most calls within each other. A long sum in an expression has one for each term. */
    private static final int DEEPEST = 250;

    private final Tracer tracer;
    private final Library library;
    private final Lambdas lambdas;
    private final IdentityHashMap<MethodInsnNode, Method> named = new IdentityHashMap<>();
    private int depth;

    Calls(Tracer tracer, Library library, Lambdas lambdas) {
        this.tracer = tracer;
        this.library = library;
        this.lambdas = lambdas;
    }

    /** Makes a lambda, within the traced code. */
    static void capture(InvokeDynamicInsnNode site, Frame frame, Class<?> owner) {
        if (!Lambdas.makesLambda(site)) {
            throw Refusal.unsupported(site.name.contains("Concat") ? "text" : "Java's " + site.name);
        }
        frame.push(new Closure(owner, site.name, (Handle) site.bsmArgs[1], pop(frame, site.desc, 0)));
    }

    void call(MethodInsnNode call, Frame frame, Class<?> caller) {
        int opcode = call.getOpcode();
        List<Object> arguments = pop(frame, call.desc, opcode == INVOKESTATIC ? 0 : 1);
        Object result = Blank.UNSET;
        if (call.name.equals("<init>")) {
            Class<?> owner = Members.load(call.owner, caller);
            if (owner != Object.class && owner != Record.class) {
                follow(owner, call.name, call.desc, arguments, frame);
            }
        } else {
            Method method = named.computeIfAbsent(
                    call, key -> Members.method(Members.load(call.owner, caller), call.name, call.desc));
            result = invoke(method, opcode == INVOKEVIRTUAL || opcode == INVOKEINTERFACE, arguments, frame);
        }
        frame.push(result, Type.getReturnType(call.desc).getSize());
    }

    /** Calls a method, or the one that overrides it in the class of the first argument. */
    Object invoke(Method named, boolean virtual, List<Object> arguments, Frame frame) {
        Method method = named;
        if (virtual) {
            Object receiver = Memory.nonNull(frame.decided(arguments.get(0)));
            arguments.set(0, receiver);
            if (receiver instanceof PlaceFunction function && named.getName().equals("at")) {
                return library.lookUp(function, frame.decided(arguments.get(1)), frame);
            }
            if (receiver instanceof TimeFunction function && named.getName().equals("at")) {
                return library.lookUp(function, (Node) frame.decided(arguments.get(arguments.size() - 1)));
            }
            if (receiver instanceof Closure closure) {
                return closure.name().equals(named.getName()) && !named.isDefault()
                        ? invoke(closure, arguments, frame)
                        : invoke(named, false, arguments, frame);
            }
            Class<?> type = Values.classOf(receiver);
            method = Members.dispatch(named, type);
            if (Lambdas.isLambda(receiver) && method.getDeclaringClass() == type && !Members.isJava(type)) {
                return invoke(lambdas.open(receiver, named, tracer.graph), arguments, frame);
            }
        }
        if (Members.isJava(method.getDeclaringClass())) {
            arguments.replaceAll(frame::decided);
            // The class that runs a method of an interface such as List is not public.
            return library.call(named.getDeclaringClass().isInterface() ? named : method, arguments, frame);
        }
        return follow(method.getDeclaringClass(), method.getName(), Type.getMethodDescriptor(method), arguments, frame);
    }

    private Object invoke(Closure closure, List<Object> arguments, Frame frame) {
        Handle body = closure.body();
        if (body.getTag() == H_NEWINVOKESPECIAL) {
            throw Refusal.unsupported("a reference to a constructor");
        }
        List<Object> all = new ArrayList<>(closure.captured());
        all.addAll(arguments.subList(1, arguments.size()));
        Method method = Members.method(Members.load(body.getOwner(), closure.host()), body.getName(), body.getDesc());
        return invoke(method, body.getTag() == H_INVOKEVIRTUAL || body.getTag() == H_INVOKEINTERFACE, all, frame);
    }

    private Object follow(Class<?> owner, String name, String descriptor, List<Object> arguments, Frame frame) {
        if (Members.isJava(owner)) {
            throw Refusal.unsupported("a new " + owner.getName());
        } else if (depth == DEEPEST) {
            throw new Refusal(
                    "nests calls more than " + DEEPEST + " deep",
                    "Write a recursion as a loop with a fixed number of turns.");
        }
        Code code = Code.of(owner, name, descriptor);
        Object[] words = new Object[code.method.maxLocals + code.method.maxStack + 1];
        Arrays.fill(words, Blank.UNSET);
        Frame inner = new Frame(tracer, words, 0, frame.path, frame.cells);
        Type[] types = Type.getArgumentTypes(descriptor);
        int receivers = arguments.size() - types.length;
        for (int k = 0; k < arguments.size(); k++) {
            inner.push(arguments.get(k), k < receivers ? 1 : types[k - receivers].getSize());
        }
        inner.top = code.method.maxLocals;
        depth++;
        Frame end = new Invocation(tracer, code).run(inner);
        depth--;
        frame.cells = end.cells;
        return end.words[0];
    }

    private static List<Object> pop(Frame frame, String descriptor, int receivers) {
        Type[] types = Type.getArgumentTypes(descriptor);
        Object[] arguments = new Object[receivers + types.length];
        for (int k = arguments.length - 1; k >= 0; k--) {
            arguments[k] = frame.pop(k < receivers ? 1 : types[k - receivers].getSize());
        }
        return Arrays.asList(arguments);
    }
}
