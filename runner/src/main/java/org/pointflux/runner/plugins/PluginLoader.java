package org.pointflux.runner.plugins;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Looks in a plugin's own jars first, so that its libraries may differ from those of pointflux. The API is shared. */
final class PluginLoader extends URLClassLoader {
    /** Its name shows in stack traces, which is how a fault is traced to a jar. */
    static final String PREFIX = "plugin ";

    private static final List<String> SHARED = List.of("java.", "jdk.", Jar.API + ".", "org.jspecify.");

    static {
        registerAsParallelCapable();
    }

    PluginLoader(Jar plugin, List<Jar> libraries) {
        super(
                PREFIX + plugin.path(),
                Stream.concat(Stream.of(plugin), libraries.stream())
                        .map(PluginLoader::url)
                        .toArray(URL[]::new),
                PluginLoader.class.getClassLoader());
    }

    private static URL url(Jar jar) {
        try {
            return jar.path().toUri().toURL();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        synchronized (getClassLoadingLock(name)) {
            Class<?> loaded = findLoadedClass(name);
            if (loaded != null) {
                return loaded;
            }
            boolean own = SHARED.stream().noneMatch(name::startsWith)
                    && findResource(name.replace('.', '/') + ".class") != null;
            return own ? findClass(name) : super.loadClass(name, resolve);
        }
    }

    @Override
    protected @Nullable Class<?> findClass(@Nullable String module, String name) {
        try {
            return findClass(name);
        } catch (ClassNotFoundException absent) {
            return null;
        }
    }

    @Override
    protected @Nullable URL findResource(@Nullable String module, String name) {
        return findResource(name);
    }
}
