package org.pointflux.runner.plugins;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URL;
import java.net.URLClassLoader;
import java.security.CodeSource;
import java.util.Collections;
import java.util.Enumeration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Looks in a plugin's own jars first, so that its libraries may differ from those of pointflux. The API is shared. */
final class PluginLoader extends URLClassLoader implements UnaryOperator<@Nullable ClassLoader> {
    /** Its name shows in stack traces, which is how a fault is traced to a jar. */
    static final String PREFIX = "plugin ";

    private static final List<String> SHARED = List.of("java.", "jdk.", Jar.API + ".", "org.jspecify.");

    static {
        registerAsParallelCapable();
    }

    private final List<Jar> jars;
    private final Map<String, JarFile> opened = new HashMap<>();

    PluginLoader(Jar plugin, List<Jar> libraries) {
        super(
                PREFIX + plugin.path(),
                Stream.concat(Stream.of(plugin), libraries.stream())
                        .map(PluginLoader::url)
                        .toArray(URL[]::new),
                PluginLoader.class.getClassLoader());
        jars = Stream.concat(Stream.of(plugin), libraries.stream()).toList();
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

    /**
     * The loader in which to look for services, when the plugin's code names one. That of pointflux, which is what a
     * thread gives as its context class loader, knows none of the plugin's jars. {@link ServiceCalls} makes the call.
     */
    @Override
    public @Nullable ClassLoader apply(@Nullable ClassLoader named) {
        return Objects.equals(named, getParent()) ? this : named;
    }

    @Override
    public Enumeration<URL> findResources(String name) throws IOException {
        List<URL> found = Collections.list(super.findResources(name));
        ServiceList.find(name, jars).ifPresent(found::add);
        return Collections.enumeration(found);
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        URL file = findResource(name.replace('.', '/') + ".class");
        try {
            if (file != null && file.openConnection() instanceof JarURLConnection place) {
                JarFile jar = open(place);
                JarEntry entry = jar.getJarEntry(place.getEntryName());
                try (InputStream in = jar.getInputStream(entry)) {
                    Optional<byte[]> redirected = ServiceCalls.redirect(in.readAllBytes());
                    if (redirected.isPresent()) {
                        CodeSource source = new CodeSource(place.getJarFileURL(), entry.getCodeSigners());
                        return define(name, redirected.get(), jar.getManifest(), source);
                    }
                }
            }
        } catch (IOException unreadable) {
            // The superclass has its own way into the jar, and reports the fault if that fails too.
        }
        return super.findClass(name);
    }

    /** Opens each jar once. Java's own cache would be out of date when a program loads a newer build of a plugin. */
    private JarFile open(JarURLConnection place) throws IOException {
        String address = place.getJarFileURL().toString();
        synchronized (opened) {
            JarFile jar = opened.get(address);
            if (jar == null) {
                place.setUseCaches(false);
                jar = place.getJarFile();
                opened.put(address, jar);
            }
            return jar;
        }
    }

    /** Gives a changed class its jar's manifest and signers, without which Java would not let it join its package. */
    private Class<?> define(String name, byte[] code, @Nullable Manifest manifest, CodeSource source) {
        if (manifest != null && name.contains(".")) {
            try {
                definePackage(name.substring(0, name.lastIndexOf('.')), manifest, source.getLocation());
            } catch (IllegalArgumentException alreadyDefined) {
                // Another of its classes came first.
            }
        }
        return defineClass(name, code, 0, code.length, source);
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
