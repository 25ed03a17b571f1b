package org.pointflux.output.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.pointflux.api.Context;
import org.pointflux.api.space.Graph;
import org.pointflux.api.space.Operators;
import org.pointflux.api.space.PointCloud;
import org.pointflux.api.space.Stencil;

class SummaryTest {
    @Test
    void numbersKeepTheirDigitsNaNIsNullAndNamesStayText() throws IOException {
        PointCloud.Builder points = PointCloud.builder(1);
        points.add(new double[] {0}, 1);
        Context context = Context.of(1, warning -> {});
        Stencil stencil = Stencil.of(points.build(), Graph.of(1, context, (point, neighbours) -> {}), new double[1][0]);
        Summary summary = new Summary(Operators.of(stencil, new double[] {0.1}), context, 2);
        summary.put("<a\"=b>", List.of(1e-20, Double.NaN, 3L, true));
        summary.put("residual", Double.POSITIVE_INFINITY);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        summary.writeTo(bytes);
        assertThat(bytes.toString(UTF_8))
                .startsWith("{\n  \"version\": 1,\n  \"points\": 1,\n")
                .endsWith("""
                  "setup_seconds": {},
                  "<a\\"=b>": [
                    1.0E-20,
                    null,
                    3,
                    true
                  ],
                  "residual": null
                }
                """);
    }
}
