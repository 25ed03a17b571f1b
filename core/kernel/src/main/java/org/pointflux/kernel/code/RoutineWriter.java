package org.pointflux.kernel.code;

import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.pointflux.kernel.graph.Node;
import org.pointflux.kernel.graph.Place;
import org.pointflux.kernel.graph.Store;

/** Writes the class of a {@link Routine}: a loop with no branch in it, and a local variable for each node. */
abstract class RoutineWriter implements Opcodes {
    // The local variables that hold the arguments. The first row becomes the loop's counter.
    private static final int ARRAYS = 1;
    private static final int ORIGINS = 2;
    private static final int LIST = 3;
    private static final int PAIRED_LIST = 4;
    private static final int ROW = 5;
    private static final int END = 6;

    final MethodVisitor code;

    private final ClassWriter file = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    private final Plan plan;
    private final int lanes;
    private final Type valueType;

    /** The types of the local variables that are set before the loop. */
    private final List<Object> frame;

    /** For each base, the local variable with its array; the next holds its origin. */
    private final Map<Integer, Integer> bases = new HashMap<>();

    private final Map<Place, Integer> uniforms = new HashMap<>();
    private final Map<Node, Integer> values = new HashMap<>();
    private int locals = END + 1;

    /** For each list that is followed, the local variable with its present row. */
    private final Map<Place.Step, Integer> listedRows = new HashMap<>();

    RoutineWriter(String name, Plan plan, int lanes, Type valueType) {
        this.plan = plan;
        this.lanes = lanes;
        this.valueType = valueType;
        String routine = Type.getInternalName(Routine.class);
        String own = routine.replace("Routine", name);
        frame = new ArrayList<>(List.of(own, "[[D", "[I", "[I", "[I", INTEGER, INTEGER));
        file.visit(V17, ACC_FINAL | ACC_SUPER, own, null, "java/lang/Object", new String[] {routine});
        MethodVisitor constructor = file.visitMethod(0, "<init>", "()V", null, null);
        constructor.visitVarInsn(ALOAD, 0);
        constructor.visitMethodInsn(INVOKESPECIAL, "java/lang/Object", "<init>", "()V", false);
        constructor.visitInsn(RETURN);
        constructor.visitMaxs(0, 0);
        code = file.visitMethod(ACC_PUBLIC, "run", "([[D[I[I[III)V", null, null);
    }

    /** Makes a routine of what a writer wrote. Its class is unloaded when nothing uses it any more. */
    static Routine load(byte[] bytes) {
        try {
            Class<?> type =
                    MethodHandles.lookup().defineHiddenClass(bytes, true).lookupClass();
            return (Routine) type.getDeclaredConstructor().newInstance();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("A generated class cannot be loaded", e);
        }
    }

    /** Pushes a value with the same number in all lanes, which some code pushes as a double. */
    abstract void broadcast(Runnable number);

    abstract void load(Place place);

    /** Pushes a node's value, from those of its arguments. */
    abstract void compute(Node node);

    abstract void store(Store store);

    byte[] write() {
        plan.places().forEach(this::locate);
        List<Place.Step> lists = plan.places().stream()
                .map(Place::step)
                .filter(Place.Step::isListed)
                .distinct()
                .toList();
        int listOrigin = lists.isEmpty() ? 0 : locateList();
        Label start = new Label();
        Label end = new Label();
        code.visitLabel(start);
        code.visitFrame(F_FULL, frame.size(), frame.toArray(), 0, null);
        code.visitVarInsn(ILOAD, ROW);
        code.visitVarInsn(ILOAD, END);
        code.visitJumpInsn(IF_ICMPGE, end);
        for (Place.Step list : lists) {
            code.visitVarInsn(ALOAD, list == Place.Step.LISTED ? LIST : PAIRED_LIST);
            code.visitVarInsn(ILOAD, listOrigin);
            add(ROW);
            code.visitInsn(IALOAD);
            listedRows.put(list, keep(Type.INT_TYPE));
        }
        plan.nodes().forEach(this::prepare);
        plan.stores().forEach(store -> prepare(store.value()));
        plan.stores().forEach(this::store);
        code.visitIincInsn(ROW, lanes);
        code.visitJumpInsn(GOTO, start);
        code.visitLabel(end);
        code.visitFrame(F_SAME, 0, null, 0, null);
        code.visitInsn(RETURN);
        code.visitMaxs(0, 0);
        return file.toByteArray();
    }

    void push(Node node) {
        code.visitVarInsn(valueType.getOpcode(ILOAD), Objects.requireNonNull(values.get(node)));
    }

    /** Pushes the array and the index of a place in the present row. */
    void pushAddress(Place place) {
        int array = Objects.requireNonNull(bases.get(place.base()));
        code.visitVarInsn(ALOAD, array);
        code.visitVarInsn(ILOAD, array + 1);
        if (place.step() != Place.Step.UNIFORM && place.step() != Place.Step.LANES) {
            add(listedRows.getOrDefault(place.step(), ROW));
        }
        code.visitLdcInsn(place.offset());
        code.visitInsn(IADD);
    }

    /** Moves the top of the stack to a new local variable, and returns that. */
    int keep(Type type) {
        code.visitVarInsn(type.getOpcode(ISTORE), locals);
        locals += type.getSize();
        return locals - type.getSize();
    }

    /** Sees to it that a local variable holds a node's value. */
    private void prepare(Node node) {
        if (values.containsKey(node)) {
            return;
        }
        Place place = plan.loads().get(node);
        Integer uniform = place == null ? null : uniforms.get(place);
        if (node.isConstant()) {
            broadcast(() -> code.visitLdcInsn(node.value()));
        } else if (uniform != null) {
            broadcast(() -> code.visitVarInsn(DLOAD, uniform));
        } else if (place != null) {
            load(place);
        } else {
            Plan.operands(node).forEach(this::prepare);
            compute(node);
        }
        values.put(node, keep(valueType));
    }

    private void locate(Place place) {
        if (!bases.containsKey(place.base())) {
            code.visitVarInsn(ALOAD, ARRAYS);
            code.visitLdcInsn(place.base());
            code.visitInsn(AALOAD);
            bases.put(place.base(), keep(Type.getType(double[].class)));
            code.visitVarInsn(ALOAD, ORIGINS);
            code.visitLdcInsn(place.base());
            code.visitInsn(IALOAD);
            keep(Type.INT_TYPE);
            frame.addAll(List.of("[D", INTEGER));
        }
        if (place.step() == Place.Step.UNIFORM) {
            pushAddress(place);
            code.visitInsn(DALOAD);
            uniforms.put(place, keep(Type.DOUBLE_TYPE));
            frame.add(DOUBLE);
        }
    }

    private int locateList() {
        code.visitVarInsn(ALOAD, ORIGINS);
        code.visitInsn(DUP);
        code.visitInsn(ARRAYLENGTH);
        code.visitInsn(ICONST_1);
        code.visitInsn(ISUB);
        code.visitInsn(IALOAD);
        frame.add(INTEGER);
        return keep(Type.INT_TYPE);
    }

    private void add(int local) {
        code.visitVarInsn(ILOAD, local);
        code.visitInsn(IADD);
    }
}
