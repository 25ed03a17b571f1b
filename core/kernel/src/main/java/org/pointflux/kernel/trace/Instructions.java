package org.pointflux.kernel.trace;

import java.util.Arrays;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.IntInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MultiANewArrayInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.objectweb.asm.tree.VarInsnNode;
import org.pointflux.kernel.graph.Graph;
import org.pointflux.kernel.graph.Node;
import org.pointflux.kernel.graph.Operator;
import org.pointflux.kernel.trace.Values.Blank;
import org.pointflux.kernel.trace.Values.Closure;
import org.pointflux.kernel.trace.Values.Comparison;

/** Runs the instructions that neither jump nor call. */
final class Instructions implements Opcodes {
    /** The types of elements, in the order of the codes of NEWARRAY. */
    private static final Class<?>[] PRIMITIVES = {
        boolean.class, char.class, float.class, double.class, byte.class, short.class, int.class, long.class
    };

    private final Graph graph;
    private final Memory memory;

    Instructions(Graph graph, Memory memory) {
        this.graph = graph;
        this.memory = memory;
    }

    void run(AbstractInsnNode instruction, Frame frame, Class<?> owner) {
        int opcode = instruction.getOpcode();
        if (instruction instanceof VarInsnNode variable) {
            move(variable, frame);
        } else if (instruction instanceof FieldInsnNode field) {
            access(field, frame, owner);
        } else if (instruction instanceof TypeInsnNode type) {
            typed(type, frame, owner);
        } else if (instruction instanceof IincInsnNode increment) {
            frame.words[increment.var] = (Integer) frame.decided(frame.words[increment.var]) + increment.incr;
        } else if (instruction instanceof MultiANewArrayInsnNode array) {
            int[] lengths = new int[array.dims];
            for (int k = lengths.length - 1; k >= 0; k--) {
                lengths[k] = frame.popInt();
            }
            frame.push(newArray(frame, Members.load(array.desc, owner), lengths));
        } else if (opcode == NEWARRAY) {
            Class<?> element = PRIMITIVES[((IntInsnNode) instruction).operand - T_BOOLEAN];
            frame.push(memory.newArray(frame, element, frame.popInt()));
        } else if (opcode > NOP && opcode <= LDC) {
            Object constant = constant(instruction);
            frame.push(constant, constant instanceof Node || constant instanceof Long ? 2 : 1);
        } else if (opcode >= IALOAD && opcode <= SALOAD) {
            int index = frame.popInt();
            Object element = memory.load(frame, frame.decided(frame.pop(1)), index);
            frame.push(element, opcode == DALOAD || opcode == LALOAD ? 2 : 1);
        } else if (opcode >= IASTORE && opcode <= SASTORE) {
            Object element = frame.pop(opcode == DASTORE || opcode == LASTORE ? 2 : 1);
            int index = frame.popInt();
            memory.store(frame, frame.decided(frame.pop(1)), index, element);
        } else if (opcode >= POP && opcode <= SWAP) {
            shuffle(opcode, frame);
        } else if (opcode > NOP) {
            compute(opcode, frame);
        }
    }

    private Object constant(AbstractInsnNode instruction) {
        int opcode = instruction.getOpcode();
        if (instruction instanceof LdcInsnNode load) {
            if (!(load.cst instanceof Number || load.cst instanceof String)) {
                throw Refusal.unsupported("a class as a value");
            }
            return load.cst instanceof String text ? text.intern() : Values.of(load.cst, graph);
        } else if (instruction instanceof IntInsnNode small) {
            return small.operand;
        } else if (opcode >= DCONST_0) {
            return graph.constant(opcode - DCONST_0);
        } else if (opcode >= FCONST_0) {
            return (float) (opcode - FCONST_0);
        } else if (opcode >= LCONST_0) {
            return (long) opcode - LCONST_0;
        }
        return opcode == ACONST_NULL ? Blank.NULL : (Object) (opcode - ICONST_0);
    }

    private static void move(VarInsnNode variable, Frame frame) {
        int opcode = variable.getOpcode();
        int size = opcode == DLOAD || opcode == LLOAD || opcode == DSTORE || opcode == LSTORE ? 2 : 1;
        if (opcode <= ALOAD) {
            frame.push(frame.words[variable.var], size);
        } else {
            frame.top -= size;
            System.arraycopy(frame.words, frame.top, frame.words, variable.var, size);
        }
    }

    private static void shuffle(int opcode, Frame frame) {
        Object[] words = frame.words;
        if (opcode <= POP2) {
            frame.top -= 1 + opcode - POP;
        } else if (opcode == SWAP) {
            Object upper = frame.pop(1);
            Object lower = frame.pop(1);
            frame.push(upper);
            frame.push(lower);
        } else {
            // The six forms of DUP copy one word or two, and put the copy below no further word, one or two.
            int copied = 1 + (opcode - DUP) / 3;
            int depth = copied + (opcode - DUP) % 3;
            System.arraycopy(words, frame.top - depth, words, frame.top - depth + copied, depth);
            System.arraycopy(words, frame.top, words, frame.top - depth, copied);
            frame.top += copied;
        }
    }

    private void compute(int opcode, Frame frame) {
        switch (opcode) {
            case DADD -> combine(Operator.ADD, frame);
            case DSUB -> combine(Operator.SUBTRACT, frame);
            case DMUL -> combine(Operator.MULTIPLY, frame);
            case DDIV -> combine(Operator.DIVIDE, frame);
            case DNEG -> frame.push(graph.apply(Operator.NEGATE, frame.popDouble()), 2);
            case DCMPL, DCMPG -> {
                Node b = frame.popDouble();
                frame.push(new Comparison(frame.popDouble(), b, opcode == DCMPG));
            }
            case IADD, ISUB, IMUL, IDIV, IREM, ISHL, ISHR, IUSHR, IAND, IOR, IXOR -> {
                int b = frame.popInt();
                frame.push(Integers.apply(opcode, frame.popInt(), b));
            }
            case INEG -> frame.push(-frame.popInt());
            case I2B, I2C, I2S -> frame.push(Integers.narrow(opcode, frame.popInt()));
            case I2D, F2D, L2D -> {
                Number number = (Number) frame.decided(frame.pop(opcode == L2D ? 2 : 1));
                frame.push(graph.constant(number.doubleValue()), 2);
            }
            case D2I -> {
                Node number = frame.popDouble();
                if (!number.isConstant()) {
                    throw new Refusal(
                            "turns a double that depends on the arguments into an int",
                            "Stay with doubles, as Math.floor does, and choose by if and not by an index.");
                }
                frame.push((int) number.value());
            }
            case ARRAYLENGTH -> frame.push(Memory.length(frame.decided(frame.pop(1))));
            case DREM ->
                throw new Refusal("takes the remainder of a double", "Write a - b * Math.floor(a / b), or the like.");
            case ATHROW -> throw throwing();
            case MONITORENTER, MONITOREXIT -> throw Refusal.unsupported("a lock");
            default -> throw Refusal.unsupported("arithmetic on floats or longs");
        }
    }

    private void combine(Operator operator, Frame frame) {
        Node b = frame.popDouble();
        frame.push(graph.apply(operator, frame.popDouble(), b), 2);
    }

    private void access(FieldInsnNode field, Frame frame, Class<?> owner) {
        Class<?> named = Members.load(field.owner, owner);
        int size = Type.getType(field.desc).getSize();
        int opcode = field.getOpcode();
        Object value = opcode == PUTFIELD || opcode == PUTSTATIC ? frame.pop(size) : null;
        Object holder = opcode == GETSTATIC || opcode == PUTSTATIC ? named : frame.decided(frame.pop(1));
        if (value == null) {
            frame.push(memory.load(frame, holder, Members.field(named, field.name)), size);
        } else {
            memory.store(frame, holder, Members.field(named, field.name), value);
        }
    }

    private void typed(TypeInsnNode instruction, Frame frame, Class<?> owner) {
        Class<?> type = Members.load(instruction.desc, owner);
        switch (instruction.getOpcode()) {
            case NEW -> {
                if (Throwable.class.isAssignableFrom(type)) {
                    throw throwing();
                } else if (Members.isJava(type)) {
                    throw Refusal.unsupported("a new " + type.getName());
                }
                frame.push(memory.newInstance(frame, type));
            }
            case ANEWARRAY -> frame.push(memory.newArray(frame, type, frame.popInt()));
            case INSTANCEOF -> frame.push(isInstance(frame.decided(frame.pop(1)), type) ? 1 : 0);
            default -> {
                Object value = frame.decided(frame.pop(1));
                // Boxed truth values and the like are ints here, and a closure does not know its interface.
                boolean untyped = value == Blank.NULL || value instanceof Integer || value instanceof Closure;
                if (!untyped && !isInstance(value, type)) {
                    throw Refusal.mayThrow("a cast to " + type.getName());
                }
                frame.push(value);
            }
        }
    }

    private static boolean isInstance(Object value, Class<?> type) {
        if (value instanceof Closure || value instanceof Integer) {
            throw Refusal.unsupported("instanceof on a lambda or a boxed number");
        }
        return value != Blank.NULL && type.isAssignableFrom(Values.classOf(value));
    }

    private Object newArray(Frame frame, Class<?> type, int[] lengths) {
        Object array = memory.newArray(frame, type.getComponentType(), lengths[0]);
        for (int k = 0; lengths.length > 1 && k < lengths[0]; k++) {
            int[] inner = Arrays.copyOfRange(lengths, 1, lengths.length);
            memory.store(frame, array, k, newArray(frame, type.getComponentType(), inner));
        }
        return array;
    }

    private static Refusal throwing() {
        return new Refusal(
                "may throw an exception",
                "Check options when the component is made, and let a bad state give NaN, which the solver catches.");
    }
}
