package org.pointflux.kernel.trace;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodNode;

/** The instructions of a method, read from its class file. */
final class Code {
    private static final ClassValue<ClassFile> FILES = new ClassValue<>() {
        @Override
        protected ClassFile computeValue(Class<?> type) {
            return new ClassFile(read(type), new ConcurrentHashMap<>());
        }
    };

    private record ClassFile(ClassReader reader, Map<String, Code> methods) {}

    final Class<?> owner;
    final MethodNode method;
    final AbstractInsnNode[] instructions;

    /** For the first instruction of each loop, the last one. */
    private final int[] loopEnds;

    private Code(Class<?> owner, MethodNode method) {
        this.owner = owner;
        this.method = method;
        instructions = method.instructions.toArray();
        loopEnds = new int[instructions.length];
        for (int at = 0; at < instructions.length; at++) {
            if (instructions[at] instanceof JumpInsnNode jump && place(jump.label) <= at) {
                loopEnds[place(jump.label)] = at;
            }
        }
        // An inner loop may leave by jumping straight to the start of the outer one, whose last jump then lies within
        // it.
        for (int head = loopEnds.length - 1; head >= 0; head--) {
            for (int inner = head + 1; inner <= loopEnds[head]; inner++) {
                loopEnds[head] = Math.max(loopEnds[head], loopEnds[inner]);
            }
        }
    }

    static Code of(Class<?> owner, String name, String descriptor) {
        return FILES.get(owner).methods.computeIfAbsent(name.concat(descriptor), key -> {
            List<MethodNode> found = methods(owner, (n, d) -> n.equals(name) && d.equals(descriptor));
            if (found.isEmpty()
                    || found.get(0).instructions.size() == 0
                    || (found.get(0).access & Opcodes.ACC_SYNCHRONIZED) != 0) {
                throw new Refusal(
                        "calls " + owner.getName() + "." + name + ", which is native or synchronized",
                        "Write it in Java, as a function of its arguments and of final fields.");
            }
            return new Code(owner, found.get(0));
        });
    }

    /** The methods of a class whose names and descriptors pass a test. The others are not even parsed. */
    static List<MethodNode> methods(Class<?> owner, BiPredicate<String, String> wanted) {
        List<MethodNode> found = new ArrayList<>();
        ClassVisitor collector = new ClassVisitor(Opcodes.ASM9) {
            @Override
            public @Nullable MethodVisitor visitMethod(
                    int access, String name, String descriptor, String signature, String[] exceptions) {
                if (!wanted.test(name, descriptor)) {
                    return null;
                }
                found.add(new MethodNode(access, name, descriptor, signature, exceptions));
                return found.get(found.size() - 1);
            }
        };
        FILES.get(owner).reader.accept(collector, ClassReader.SKIP_FRAMES);
        return found;
    }

    int place(LabelNode label) {
        return method.instructions.indexOf(label);
    }

    int loopEnd(int head) {
        return loopEnds[head];
    }

    /** The method and the line of an instruction, for a message. */
    String describe(int at) {
        String[] parts = method.name.split("\\$", -1);
        String name = parts.length > 2 && parts[0].equals("lambda")
                ? "the lambda in " + owner.getName() + "." + parts[1]
                : owner.getName() + "." + method.name;
        for (int before = Math.min(at, instructions.length - 1); before >= 0; before--) {
            if (instructions[before] instanceof LineNumberNode line) {
                return name + ", at line " + line.line + ",";
            }
        }
        return name;
    }

    private static ClassReader read(Class<?> type) {
        try (InputStream file = type.getResourceAsStream("/" + type.getName().replace('.', '/') + ".class")) {
            return new ClassReader(file);
        } catch (IOException | IllegalArgumentException e) {
            throw new Refusal(
                    "calls into " + type.getName() + ", whose class file cannot be read (" + e.getMessage() + ")",
                    "Put the class in a jar or a folder, compiled with --release 17.");
        }
    }
}
