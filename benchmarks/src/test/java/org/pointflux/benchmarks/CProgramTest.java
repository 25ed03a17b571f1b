package org.pointflux.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class CProgramTest {
    @ParameterizedTest
    @EnumSource(names = {"BASELINE", "EDGE_LIMIT"})
    void aProgramIsCompiledAsItsHeaderSays(CProgram program) {
        assertThat(program.source())
                .content()
                .contains("gcc " + String.join(" ", program.options("amd64")) + " "
                        + program.source().getFileName());
    }

    @Test
    void theVectorWidthIsLeftOutOnProcessorsOtherThanX86() {
        assertThat(CProgram.EDGE_LIMIT.options("aarch64")).containsExactly("-O3", "-ffast-math", "-march=native");
    }
}
