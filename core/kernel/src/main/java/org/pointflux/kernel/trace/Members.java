package org.pointflux.kernel.trace;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;

/** Finds the classes, fields and methods that instructions name, as the Java machine would. */
final class Members {
    private Members() {}

    /** The class with an internal name, such as {@code java/lang/Math}, as another class sees it. */
    static Class<?> load(String internalName, Class<?> user) {
        try {
            return Class.forName(internalName.replace('/', '.'), false, user.getClassLoader());
        } catch (ClassNotFoundException e) {
            throw Refusal.mayThrow("a missing class " + internalName);
        }
    }

    /** Whether a class is part of Java itself. */
    static boolean isJava(Class<?> type) {
        ClassLoader loader = type.getClassLoader();
        return loader == null || loader == ClassLoader.getPlatformClassLoader();
    }

    static Field field(Class<?> owner, String name) {
        Field field = findField(owner, name);
        if (field == null) {
            throw Refusal.mayThrow("a missing field " + name);
        }
        return field;
    }

    static @Nullable Object read(Field field, Object holder) {
        Class<?> owner = field.getDeclaringClass();
        try {
            field.trySetAccessible();
            return field.get(holder);
        } catch (IllegalAccessException e) {
            throw new Refusal(
                    "reads a field of " + owner.getName() + ", whose package is closed",
                    "Add \"opens " + owner.getPackageName() + " to org.pointflux.kernel;\" to its module-info.java.");
        }
    }

    /** The method that a class declares or inherits. One of a superclass comes before an interface's default. */
    static Method method(Class<?> owner, String name, String descriptor) {
        for (Class<?> type = owner; type != null; type = type.getSuperclass()) {
            for (Method method : type.getDeclaredMethods()) {
                if (matches(method, name, descriptor)) {
                    return method;
                }
            }
        }
        for (Method method : owner.getMethods()) {
            if (matches(method, name, descriptor)) {
                return method;
            }
        }
        if (owner.isInterface()) {
            return method(Object.class, name, descriptor);
        }
        throw Refusal.mayThrow("a missing method " + name);
    }

    /** The method that a call runs on an object of some class. */
    static Method dispatch(Method named, Class<?> receiver) {
        return Modifier.isPrivate(named.getModifiers())
                ? named
                : method(receiver, named.getName(), Type.getMethodDescriptor(named));
    }

    private static boolean matches(Method method, String name, String descriptor) {
        return method.getName().equals(name) && Type.getMethodDescriptor(method).equals(descriptor);
    }

    private static @Nullable Field findField(Class<?> owner, String name) {
        for (Field field : owner.getDeclaredFields()) {
            if (field.getName().equals(name)) {
                return field;
            }
        }
        for (Class<?> implemented : owner.getInterfaces()) {
            Field field = findField(implemented, name);
            if (field != null) {
                return field;
            }
        }
        Class<?> parent = owner.getSuperclass();
        return parent == null ? null : findField(parent, name);
    }
}
