package org.pointflux.runner.plugins;

import java.io.IOException;
import java.lang.module.Configuration;
import java.lang.module.FindException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReader;
import java.lang.module.ModuleReference;
import java.lang.module.ResolutionException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The modules of a plugin that is a module. A library with no descriptor stays in the loader's unnamed module, and an
 * empty module takes its name. As an automatic module it would read all of pointflux's modules, and clash with
 * pointflux's own copy of it.
 */
final class PluginLayer implements ModuleFinder {
    private final Map<String, ModuleReference> modules = new TreeMap<>();
    private final Set<String> emptied = new HashSet<>();

    /** The services, other than those of pointflux, that these modules say they use. */
    private final Set<String> used;

    private PluginLayer(List<Jar> jars) {
        List<ModuleDescriptor> declared =
                jars.stream().flatMap(jar -> jar.module().stream()).toList();
        used = declared.stream()
                .flatMap(module -> module.uses().stream())
                .filter(service -> !Jar.isOfTheApi(service))
                .collect(Collectors.toSet());
        Set<String> servicePackages = Stream.concat(
                        used.stream(), declared.stream().flatMap(PluginLayer::provided))
                .map(service -> service.substring(0, service.lastIndexOf('.')))
                .collect(Collectors.toSet());
        for (Jar jar : jars) {
            try {
                ModuleFinder.of(jar.path())
                        .findAll()
                        .forEach(found -> modules.put(found.descriptor().name(), found));
            } catch (FindException hasNoModuleName) {
                // No module can require it, and its classes still load.
            }
        }
        modules.replaceAll((name, found) -> found.descriptor().isAutomatic() ? empty(found, servicePackages) : found);
    }

    /** Defines the layer of a module, which is the last of some jars. */
    static ModuleLayer define(ModuleDescriptor plugin, List<Jar> jars, PluginLoader loader) {
        PluginLayer finder = new PluginLayer(jars);
        // An empty module's packages must not be the plugin loader's, or their classes would become part of it.
        ClassLoader unused = new ClassLoader(null) {};
        ModuleLayer.Controller controller = ModuleLayer.defineModules(
                finder.resolveWithProviders(plugin.name()),
                List.of(ModuleLayer.boot()),
                name -> finder.emptied.contains(name) ? unused : loader);
        // The kernel compiler reads a plugin's final fields, to build their values into the code.
        Module kernel = ModuleLayer.boot().findModule("org.pointflux.kernel").orElse(PluginLayer.class.getModule());
        for (Module module : controller.layer().modules()) {
            controller.addReads(module, loader.getUnnamedModule());
            module.getPackages().forEach(name -> controller.addOpens(module, name, kernel));
        }
        return controller.layer();
    }

    /** Adds the modules that provide a service in use. Unlike resolveAndBind, it passes over one that cannot be added. */
    private Configuration resolveWithProviders(String plugin) {
        Set<String> roots = new HashSet<>(Set.of(plugin));
        Configuration graph = resolve(roots);
        for (ModuleReference library : modules.values()) {
            String name = library.descriptor().name();
            if (provided(library.descriptor()).anyMatch(used::contains) && roots.add(name)) {
                try {
                    graph = resolve(roots);
                } catch (FindException | ResolutionException unusable) {
                    // It may be there for another plugin in the folder.
                    roots.remove(name);
                }
            }
        }
        return graph;
    }

    private Configuration resolve(Set<String> roots) {
        return ModuleLayer.boot().configuration().resolve(this, ModuleFinder.of(), roots);
    }

    private static Stream<String> provided(ModuleDescriptor module) {
        return module.provides().stream().map(ModuleDescriptor.Provides::service);
    }

    /** Java refuses a {@code uses} or {@code provides} unless some module exports its package, so this one does. */
    private ModuleReference empty(ModuleReference library, Set<String> servicePackages) {
        emptied.add(library.descriptor().name());
        ModuleDescriptor.Builder descriptor =
                ModuleDescriptor.newModule(library.descriptor().name());
        library.descriptor().packages().stream()
                .filter(servicePackages::contains)
                .forEach(descriptor::exports);
        return new ModuleReference(descriptor.build(), null) {
            @Override
            public ModuleReader open() throws IOException {
                return library.open();
            }
        };
    }

    @Override
    public Optional<ModuleReference> find(String name) {
        return Optional.ofNullable(modules.get(name));
    }

    @Override
    public Set<ModuleReference> findAll() {
        return Set.copyOf(modules.values());
    }
}
