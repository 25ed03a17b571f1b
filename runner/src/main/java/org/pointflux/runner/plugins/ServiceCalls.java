package org.pointflux.runner.plugins;

import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Points a plugin's calls of {@code ServiceLoader.load} at its own class loader. They would ask the thread's context
 * class loader, which cannot be every plugin's at once: one thread calls several plugins within a single loop.
 */
final class ServiceCalls extends ClassVisitor {
    private static final String SERVICE_LOADER = "java/util/ServiceLoader";
    private static final String WITHOUT_LOADER = "(Ljava/lang/Class;)Ljava/util/ServiceLoader;";
    private static final String WITH_LOADER = "(Ljava/lang/Class;Ljava/lang/ClassLoader;)Ljava/util/ServiceLoader;";

    private final Type caller;
    private boolean changed;

    private ServiceCalls(ClassWriter writer, String caller) {
        super(Opcodes.ASM9, writer);
        this.caller = Type.getObjectType(caller);
    }

    /** The class file with its calls redirected, if it has any. Only a {@link PluginLoader} may define it. */
    static Optional<byte[]> redirect(byte[] classFile) {
        if (!new String(classFile, StandardCharsets.ISO_8859_1).contains(SERVICE_LOADER)) {
            return Optional.empty();
        }
        ClassReader reader;
        try {
            reader = new ClassReader(classFile);
        } catch (IllegalArgumentException newerThanAsm) {
            // Java either loads the class as it is, or says that it is too new.
            return Optional.empty();
        }
        ClassWriter writer = new ClassWriter(reader, 0);
        ServiceCalls calls = new ServiceCalls(writer, reader.getClassName());
        reader.accept(calls, 0);
        return calls.changed ? Optional.of(writer.toByteArray()) : Optional.empty();
    }

    @Override
    public MethodVisitor visitMethod(int access, String name, String type, String signature, String[] exceptions) {
        return new Redirection(super.visitMethod(access, name, type, signature, exceptions));
    }

    private final class Redirection extends MethodVisitor {
        Redirection(MethodVisitor next) {
            super(Opcodes.ASM9, next);
        }

        @Override
        public void visitMethodInsn(int opcode, String owner, String name, String type, boolean isInterface) {
            if (!owner.equals(SERVICE_LOADER)
                    || !name.equals("load")
                    || !(type.equals(WITHOUT_LOADER) || type.equals(WITH_LOADER))) {
                super.visitMethodInsn(opcode, owner, name, type, isInterface);
                return;
            }
            // The last argument becomes Caller.class.getClassLoader(), or what that loader's apply makes of it.
            super.visitLdcInsn(caller);
            super.visitMethodInsn(
                    Opcodes.INVOKEVIRTUAL, "java/lang/Class", "getClassLoader", "()Ljava/lang/ClassLoader;", false);
            if (type.equals(WITH_LOADER)) {
                super.visitInsn(Opcodes.SWAP);
                super.visitMethodInsn(
                        Opcodes.INVOKEINTERFACE,
                        "java/util/function/UnaryOperator",
                        "apply",
                        "(Ljava/lang/Object;)Ljava/lang/Object;",
                        true);
                super.visitTypeInsn(Opcodes.CHECKCAST, "java/lang/ClassLoader");
            }
            super.visitMethodInsn(opcode, owner, name, WITH_LOADER, false);
            changed = true;
        }

        @Override
        public void visitMaxs(int stack, int locals) {
            super.visitMaxs(stack + 1, locals);
        }
    }
}
