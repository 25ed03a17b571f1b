package org.pointflux.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.net.URISyntaxException;
import java.nio.file.Path;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.pointflux.api.physics.NumericalFlux;

class FluxPluginTest {
    @TempDir
    Path folder;

    private static Path location(Class<?> type) throws URISyntaxException {
        return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    }

    @ParameterizedTest
    @EnumSource
    void aPluginBuildsAgainstTheApiAloneIntoAJarThatProvidesAFlux(FluxPlugin plugin) throws URISyntaxException {
        plugin.build(location(NumericalFlux.class) + File.pathSeparator + location(NullMarked.class), folder);
        assertThat(ModuleFinder.of(folder.resolve(plugin.jarName())).findAll())
                .flatMap(module -> module.descriptor().provides())
                .map(ModuleDescriptor.Provides::service)
                .containsExactly(NumericalFlux.Provider.class.getName());
    }

    @Test
    void aFailedBuildPassesOnTheCompilersMessage() {
        assertThatThrownBy(() -> FluxPlugin.AUSM.build(folder.toString(), folder))
                .hasMessageContainingAll("javac failed", "org.pointflux.api");
    }
}
