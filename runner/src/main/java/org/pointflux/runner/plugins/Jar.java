package org.pointflux.runner.plugins;

import java.io.IOException;
import java.lang.module.FindException;
import java.lang.module.InvalidModuleDescriptorException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReference;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.pointflux.api.InputException;

/**
 * What a jar says about itself.
 *
 * @param services the services of pointflux that it provides
 */
record Jar(Path path, Path realPath, Optional<ModuleDescriptor> module, List<String> services) {
    static final String API = "org.pointflux.api";
    static final String SERVICES = "META-INF/services/";

    static Jar open(Path path) {
        try (JarFile file = new JarFile(path.toFile(), false, ZipFile.OPEN_READ, Runtime.version())) {
            Optional<ModuleDescriptor> module = file.getJarEntry("module-info.class") == null
                    ? Optional.empty()
                    : ModuleFinder.of(path).findAll().stream().findFirst().map(ModuleReference::descriptor);
            Stream<String> services = module.isPresent()
                    ? module.get().provides().stream().map(ModuleDescriptor.Provides::service)
                    : file.stream()
                            .map(JarEntry::getName)
                            .filter(name -> name.startsWith(SERVICES))
                            .map(name -> name.substring(SERVICES.length()));
            return new Jar(
                    path,
                    path.toRealPath(),
                    module,
                    services.filter(Jar::isOfTheApi).toList());
        } catch (ZipException e) {
            throw new InputException(
                    path + " is not a jar, or is damaged (" + e.getMessage() + "). Build it again, or remove it.", e);
        } catch (IOException e) {
            throw new InputException(path + " cannot be read: " + e + ".", e);
        } catch (FindException | InvalidModuleDescriptorException e) {
            throw new InputException(
                    path + " is not a module that this Java "
                            + Runtime.version().feature() + " can read: "
                            + Objects.requireNonNullElse(e.getCause(), e).getMessage()
                            + ". Build it with --release 17.",
                    e);
        }
    }

    static boolean isOfTheApi(String className) {
        return className.startsWith(API + ".");
    }

    boolean isPlugin() {
        return !services.isEmpty();
    }

    /** Whether it is a copy of a module that the running program has, as a build leaves among a plugin's libraries. */
    boolean isPartOfPointflux() {
        return module.map(ModuleDescriptor::name)
                .filter(name -> name.startsWith("org.pointflux.") || name.equals("org.jspecify"))
                .flatMap(ModuleLayer.boot()::findModule)
                .isPresent();
    }

    /** The version of the API that it was compiled against, if it records one. */
    Optional<ModuleDescriptor.Version> apiVersion() {
        return module.stream()
                .flatMap(descriptor -> descriptor.requires().stream())
                .filter(requires -> requires.name().equals(API))
                .findFirst()
                .flatMap(ModuleDescriptor.Requires::compiledVersion);
    }
}
