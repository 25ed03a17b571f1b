package org.pointflux.kernel.trace;

import static org.objectweb.asm.Opcodes.I2B;
import static org.objectweb.asm.Opcodes.I2C;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.IAND;
import static org.objectweb.asm.Opcodes.IDIV;
import static org.objectweb.asm.Opcodes.IMUL;
import static org.objectweb.asm.Opcodes.IOR;
import static org.objectweb.asm.Opcodes.IREM;
import static org.objectweb.asm.Opcodes.ISHL;
import static org.objectweb.asm.Opcodes.ISHR;
import static org.objectweb.asm.Opcodes.ISUB;
import static org.objectweb.asm.Opcodes.IUSHR;
import static org.objectweb.asm.Opcodes.IXOR;

/** Arithmetic on ints, which a trace does at once. */
final class Integers {
    private Integers() {}

    static int apply(int opcode, int a, int b) {
        if (b == 0 && (opcode == IDIV || opcode == IREM)) {
            throw Refusal.mayThrow("a division of an int by 0");
        }
        return switch (opcode) {
            case IADD -> a + b;
            case ISUB -> a - b;
            case IMUL -> a * b;
            case IDIV -> a / b;
            case IREM -> a % b;
            case ISHL -> a << b;
            case ISHR -> a >> b;
            case IUSHR -> a >>> b;
            case IAND -> a & b;
            case IOR -> a | b;
            case IXOR -> a ^ b;
            default -> throw new IllegalArgumentException("Opcode " + opcode + " does not combine two ints");
        };
    }

    static int narrow(int opcode, int a) {
        return opcode == I2B ? (byte) a : opcode == I2C ? (char) a : (short) a;
    }

    /** Applies one of the relations that jumps test, numbered as their opcodes are: ==, !=, &lt;, &gt;=, &gt;, &lt;=. */
    static boolean relate(int relation, int a, int b) {
        boolean holds = relation < 2 ? a == b : relation < 4 ? a < b : a > b;
        return holds == (relation % 2 == 0);
    }
}
