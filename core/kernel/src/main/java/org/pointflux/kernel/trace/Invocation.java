package org.pointflux.kernel.trace;

import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LookupSwitchInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.TableSwitchInsnNode;
import org.pointflux.kernel.graph.Condition;
import org.pointflux.kernel.graph.Logic;
import org.pointflux.kernel.graph.Operator;
import org.pointflux.kernel.trace.Values.Blank;
import org.pointflux.kernel.trace.Values.Comparison;

/**
 * Follows all paths through one call of a method. The path that is furthest behind always goes first, and paths that
 * meet are joined. So the work grows with the length of the method, and not with the number of its paths.
 */
final class Invocation implements Opcodes {
    /** A loop that the doubles may end early is unrolled, up to this many turns. */
    private static final int MOST_UNCERTAIN_TURNS = 32;

    private final Tracer tracer;
    private final Logic logic;
    private final Code code;

    /** The path that waits at each instruction. The last place is for those that have returned. */
    private final @Nullable Frame[] waiting;

    /** By the first instruction of a loop, the path that waits for the others to finish this turn. */
    private final TreeMap<Integer, Frame> turning = new TreeMap<>();

    /** By the same, the inputs that took the latest turn, and how many turns in a row were taken by ever fewer. */
    private final Map<Integer, Turn> turns = new TreeMap<>();

    private record Turn(Condition path, int uncertain) {}

    Invocation(Tracer tracer, Code code) {
        this.tracer = tracer;
        this.code = code;
        logic = tracer.logic;
        waiting = new Frame[code.instructions.length + 1];
    }

    /** Returns the frame at the method's end, whose first word is the result. */
    Frame run(Frame start) {
        waiting[0] = start;
        int at = 0;
        try {
            while (true) {
                Frame frame = waiting[at];
                if (!turning.isEmpty() && code.loopEnd(turning.lastKey()) < at) {
                    at = turning.lastKey();
                    beginTurn(at, turning.pollLastEntry().getValue());
                } else if (at == code.instructions.length) {
                    return Objects.requireNonNull(frame);
                } else {
                    if (frame != null) {
                        waiting[at] = null;
                        tracer.countStep();
                        step(at, frame);
                    }
                    at++;
                }
            }
        } catch (Refusal e) {
            throw e.at(
                    code.describe(at + 1 < waiting.length && code.instructions[at] instanceof LabelNode ? at + 1 : at));
        }
    }

    private void beginTurn(int head, Frame frame) {
        Turn before = turns.get(head);
        int uncertain =
                before != null && before.path != frame.path && frame.implies(before.path) ? before.uncertain + 1 : 0;
        if (uncertain > MOST_UNCERTAIN_TURNS) {
            throw new Refusal(
                    "has a loop whose length depends on the arguments",
                    "Give it a fixed number of turns, at most " + MOST_UNCERTAIN_TURNS + "; it may still break early.");
        }
        turns.put(head, new Turn(frame.path, uncertain));
        arrive(head, frame);
    }

    private void step(int at, Frame frame) {
        int top = frame.top;
        try {
            execute(at, frame);
        } catch (Frame.Undecided e) {
            frame.top = top;
            Frame otherwise = frame.where(logic.not(e.condition));
            step(at, frame.where(e.condition));
            step(at, otherwise);
        }
    }

    private void execute(int at, Frame frame) {
        AbstractInsnNode instruction = code.instructions[at];
        int opcode = instruction.getOpcode();
        if (instruction instanceof JumpInsnNode jump) {
            Condition taken = isTaken(opcode, frame);
            if (frame.implies(taken)) {
                jump(at, jump.label, frame);
            } else if (frame.implies(logic.not(taken))) {
                arrive(at + 1, frame);
            } else {
                jump(at, jump.label, frame.where(taken));
                arrive(at + 1, frame.where(logic.not(taken)));
            }
        } else if (instruction instanceof TableSwitchInsnNode table) {
            int key = frame.popInt();
            jump(at, key < table.min || key > table.max ? table.dflt : table.labels.get(key - table.min), frame);
        } else if (instruction instanceof LookupSwitchInsnNode lookup) {
            int found = lookup.keys.indexOf(frame.popInt());
            jump(at, found < 0 ? lookup.dflt : lookup.labels.get(found), frame);
        } else if (opcode >= IRETURN && opcode <= RETURN) {
            Object result = opcode == RETURN
                    ? Blank.UNSET
                    : frame.pop(Type.getReturnType(code.method.desc).getSize());
            frame.top = 0;
            frame.push(result);
            arrive(code.instructions.length, frame);
        } else {
            if (instruction instanceof MethodInsnNode call) {
                tracer.calls.call(call, frame, code.owner);
            } else if (instruction instanceof InvokeDynamicInsnNode site) {
                Calls.capture(site, frame, code.owner);
            } else {
                tracer.instructions.run(instruction, frame, code.owner);
            }
            arrive(at + 1, frame);
        }
    }

    private Condition isTaken(int opcode, Frame frame) {
        if (opcode == GOTO) {
            return Condition.TRUE;
        }
        Object b = frame.decided(frame.pop(1));
        if (opcode == IFNULL || opcode == IFNONNULL) {
            return Condition.of((b == Blank.NULL) == (opcode == IFNULL));
        } else if (opcode == IF_ACMPEQ || opcode == IF_ACMPNE) {
            return Condition.of((frame.decided(frame.pop(1)) == b) == (opcode == IF_ACMPEQ));
        } else if (opcode >= IF_ICMPEQ) {
            return Condition.of(Integers.relate(opcode - IF_ICMPEQ, frame.popInt(), (Integer) b));
        }
        return b instanceof Comparison comparison
                ? relate(opcode - IFEQ, comparison)
                : Condition.of(Integers.relate(opcode - IFEQ, (Integer) b, 0));
    }

    /** As {@link Integers#relate}. A NaN counts as greater or as less, as the comparison says. */
    private Condition relate(int relation, Comparison c) {
        Condition holds;
        if (relation < 2) {
            holds = logic.compare(Operator.EQUAL, c.a(), c.b());
        } else if (relation < 4) {
            holds = c.nanIsGreater()
                    ? logic.compare(Operator.LESS, c.a(), c.b())
                    : logic.not(logic.compare(Operator.AT_MOST, c.b(), c.a()));
        } else {
            holds = c.nanIsGreater()
                    ? logic.not(logic.compare(Operator.AT_MOST, c.a(), c.b()))
                    : logic.compare(Operator.LESS, c.b(), c.a());
        }
        return relation % 2 == 0 ? holds : logic.not(holds);
    }

    private void jump(int from, LabelNode label, Frame frame) {
        int to = code.place(label);
        if (to > from) {
            arrive(to, frame);
        } else {
            turning.merge(to, frame, Frame::join);
        }
    }

    private void arrive(int at, Frame frame) {
        Frame first = waiting[at];
        waiting[at] = first == null ? frame : first.join(frame);
    }
}
