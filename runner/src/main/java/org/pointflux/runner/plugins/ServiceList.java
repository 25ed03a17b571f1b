package org.pointflux.runner.plugins;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLConnection;
import java.net.URLStreamHandler;
import java.util.List;
import java.util.Optional;

/**
 * The providers that modules declare for a service, as a file of META-INF/services. Outside a module layer,
 * ServiceLoader reads only such files. It skips the entries of classes that are in a layer, and finds those there.
 */
final class ServiceList extends URLStreamHandler {
    private final List<String> providers;

    private ServiceList(List<String> providers) {
        this.providers = providers;
    }

    /** The list that a resource's name asks for, if any of the jars declares a provider for it. */
    static Optional<URL> find(String resource, List<Jar> jars) throws IOException {
        List<String> providers = jars.stream()
                .flatMap(jar -> jar.module().stream())
                .flatMap(module -> module.provides().stream())
                .filter(provides -> resource.equals(Jar.SERVICES + provides.service()))
                .filter(provides -> !Jar.isOfTheApi(provides.service()))
                .flatMap(provides -> provides.providers().stream())
                .toList();
        return providers.isEmpty()
                ? Optional.empty()
                : Optional.of(new URL("module-info", "", -1, resource, new ServiceList(providers)));
    }

    @Override
    protected URLConnection openConnection(URL address) {
        return new URLConnection(address) {
            @Override
            public void connect() {}

            @Override
            public InputStream getInputStream() {
                return new ByteArrayInputStream(String.join("\n", providers).getBytes(UTF_8));
            }
        };
    }
}
