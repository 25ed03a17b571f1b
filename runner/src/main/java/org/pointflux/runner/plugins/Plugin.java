package org.pointflux.runner.plugins;

import java.lang.module.ModuleDescriptor;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pointflux.api.Component;
import org.pointflux.api.InputException;
import org.pointflux.api.Kind;
import org.pointflux.api.Messages;
import org.pointflux.runner.resources.Resources;

/** One jar, loaded apart from all others. A module gets a layer of its own; a plain jar needs only its class loader. */
final class Plugin {
    private final Jar jar;
    private final List<Jar> libraries;

    Plugin(Jar jar, List<Jar> libraries) {
        this.jar = jar;
        this.libraries = libraries;
    }

    List<Component> components() {
        Optional<ModuleDescriptor.Version> own = Component.class.getModule().isNamed()
                ? Component.class.getModule().getDescriptor().version()
                : Optional.empty();
        jar.apiVersion()
                .filter(needed ->
                        own.filter(version -> needed.compareTo(version) > 0).isPresent())
                .ifPresent(needed -> {
                    throw new InputException(jar.path() + " was built for the newer API " + needed + ", and this is "
                            + Resources.version() + ". Upgrade pointflux, or build the jar against this version.");
                });
        List<Class<? extends Component>> services = jar.services().stream()
                .<Class<? extends Component>>map(this::service)
                .toList();
        try {
            PluginLoader loader = new PluginLoader(jar, libraries);
            List<Component> found = providers(services, loader)
                    .filter(component -> loader.equals(component.getClass().getClassLoader()))
                    .map(Plugin::declared)
                    .toList();
            return List.copyOf(found.stream()
                    .collect(Collectors.toMap(
                            Object::getClass, component -> component, (first, again) -> first, LinkedHashMap::new))
                    .values());
        } catch (RuntimeException | ServiceConfigurationError | LinkageError e) {
            throw new InputException(jar.path() + " cannot be loaded: " + PluginFaults.describe(e), e);
        }
    }

    private Stream<Component> providers(List<Class<? extends Component>> services, PluginLoader loader) {
        if (jar.module().isPresent() && !Component.class.getModule().isNamed()) {
            // With the API on the class path no layer can hold the module, and ServiceLoader ignores its declaration.
            return jar.module().get().provides().stream()
                    .filter(provides -> jar.services().contains(provides.service()))
                    .flatMap(provides -> provides.providers().stream())
                    .map(name -> instantiate(name, loader));
        }
        List<Jar> jars = Stream.concat(libraries.stream(), Stream.of(jar)).toList();
        Optional<ModuleLayer> layer = jar.module().map(module -> PluginLayer.define(module, jars, loader));
        services.forEach(Plugin.class.getModule()::addUses);
        return services.stream()
                .flatMap(service -> (layer.isPresent()
                                ? ServiceLoader.load(layer.get(), service)
                                : ServiceLoader.load(service, loader))
                        .stream())
                .map(ServiceLoader.Provider::get);
    }

    /** Makes a module's provider as ServiceLoader would: by its method {@code provider}, or else its constructor. */
    private static Component instantiate(String name, PluginLoader loader) {
        try {
            Class<?> type = loader.loadClass(name);
            try {
                return (Component) type.getDeclaredMethod("provider").invoke(null);
            } catch (NoSuchMethodException none) {
                return (Component) type.getConstructor().newInstance();
            }
        } catch (ReflectiveOperationException e) {
            throw new ServiceConfigurationError(name, e);
        }
    }

    private Class<? extends Component> service(String name) {
        List<String> known =
                Kind.all().stream().map(kind -> kind.service().getName()).toList();
        if (!known.contains(name)) {
            throw new InputException(jar.path() + " was built for a newer API, or names the wrong service: "
                    + Messages.unknown("service", name, known));
        }
        return Kind.all().get(known.indexOf(name)).service();
    }

    /** Asks for the whole declaration now, so that a fault in it is put down to this jar. */
    private static Component declared(Component component) {
        Objects.requireNonNull(component.name(), "name() gives null");
        Objects.requireNonNull(component.description(), "description() gives null");
        Objects.requireNonNull(component.options(), "options() gives null")
                .forEach(option -> Objects.requireNonNull(option, "an option is null"));
        return component;
    }
}
