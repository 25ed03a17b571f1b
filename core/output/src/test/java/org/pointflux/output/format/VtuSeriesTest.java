package org.pointflux.output.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.pointflux.api.Catalog;
import org.pointflux.api.Context;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.physics.VectorVariable;
import org.pointflux.api.run.OutputFolder;
import org.pointflux.api.run.Solution;
import org.pointflux.api.space.Domain;
import org.pointflux.api.space.Operators;

class VtuSeriesTest {
    /** Light along a line, with unit speed. */
    private static final class Maxwell implements ConservationLaw {
        @Override
        public int dimension() {
            return 1;
        }

        @Override
        public List<String> conserved() {
            return List.of("ex", "ey", "ez", "bx", "by", "bz");
        }

        @Override
        public List<VectorVariable> vectorVariables() {
            return List.of(VectorVariable.polar("e", 0, 3), VectorVariable.axial("b", 3, 3));
        }

        @Override
        public void addFlux(double[] state, double[] normal, double weight, double[] flux) {
            flux[1] += weight * normal[0] * state[5];
            flux[2] -= weight * normal[0] * state[4];
            flux[4] -= weight * normal[0] * state[2];
            flux[5] += weight * normal[0] * state[1];
        }

        @Override
        public double waveSpeed(double[] state, double[] normal) {
            return 1;
        }
    }

    private record Memory(ByteArrayOutputStream bytes) implements OutputFolder {
        @Override
        public void write(String name, Content content) throws IOException {
            content.writeTo(bytes);
        }

        @Override
        public Path path(String name) {
            return Path.of(name);
        }

        @Override
        public boolean has(String name) {
            return false;
        }
    }

    @Test
    void everyVectorOfALawIsWrittenWithAllItsComponents() throws IOException {
        Catalog catalog = Catalog.load();
        Context context = Context.of(1, warning -> {});
        Domain line = Domain.of(catalog.shape("interval", Map.of("min", 0, "max", 1)));
        Operators operators = catalog.operators(
                        "voronoi", Map.of(), catalog.adjacency("euclidean", Map.of()), catalog.norm("nnls", Map.of()))
                .build(line, catalog.cloud("lattice", Map.of("across", 5)).generate(line, context), context);
        ConservationLaw law = new Maxwell();
        double[] values = {1, 2, 3, 4, 5, 6};
        Memory folder = new Memory(new ByteArrayOutputStream());
        VtuSeries.Provider provider = new VtuSeries.Provider();
        provider.create(provider.settings(Map.of()), line, law)
                .write(
                        0,
                        Solution.sample(operators, law, 0, (x, t, u) -> System.arraycopy(values, 0, u, 0, 6)),
                        folder);
        ByteBuffer magnetic = ByteBuffer.allocate(3 * Double.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        magnetic.asDoubleBuffer().put(values, 3, 3);
        assertThat(folder.bytes().toString(StandardCharsets.ISO_8859_1))
                .contains("Name=\"e\" NumberOfComponents=\"3\"", "Name=\"b\" NumberOfComponents=\"3\"")
                .contains(new String(magnetic.array(), StandardCharsets.ISO_8859_1).repeat(5));
    }
}
